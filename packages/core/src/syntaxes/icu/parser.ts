// FormatJS's parser reads the code of a message. It is shown the text with the words blanked out,
// since it refuses much that catalogs have there: `<0>`, a tag with attributes, a lone `<br>`.
import type { MessageFormatElement } from '@formatjs/icu-messageformat-parser'
import { intlTags } from '@t18n/locales/facts.js'
import { syntaxError } from '../assemble.js'
import type { Token } from './scanner.js'

/** Real messages have three levels at most. The parser is recursive, so this is checked before it. */
const MAX_DEPTH = 20

/** By the names of the parser's errors. The others are clear enough in lower case. */
const CAUSES: Record<string, string> = {
  EXPECT_ARGUMENT_CLOSING_BRACE: 'a closing } is missing',
  EMPTY_ARGUMENT: "an argument has no name (write '{}' for braces)",
  MALFORMED_ARGUMENT: "an argument's name must be one word (write '{' for a brace)",
  EXPECT_ARGUMENT_TYPE: 'a type, such as number or plural, must follow the comma',
  INVALID_ARGUMENT_TYPE: 'the type must be number, date, time, plural, selectordinal or select',
  EXPECT_ARGUMENT_STYLE: 'a style must follow the comma',
  EXPECT_SELECT_ARGUMENT_OPTIONS: 'a comma and the forms must follow the type',
  EXPECT_SELECT_ARGUMENT_SELECTOR: 'a form such as other {…} is missing',
  EXPECT_PLURAL_ARGUMENT_SELECTOR: 'a form such as other {…} is missing',
  EXPECT_SELECT_ARGUMENT_SELECTOR_FRAGMENT: "a form's name must be followed by its {text}",
  EXPECT_PLURAL_ARGUMENT_SELECTOR_FRAGMENT: "a form's name must be followed by its {text}",
  DUPLICATE_PLURAL_ARGUMENT_SELECTOR: 'a form is written twice',
  DUPLICATE_SELECT_ARGUMENT_SELECTOR: 'a form is written twice',
}

function explain(error: unknown, text: string): SyntaxError {
  const { message, location } = error as Error & { location?: { start: { offset: number } } }
  // Only what is wrong in a skeleton comes with no location.
  if (!location) return new SyntaxError(`a skeleton cannot be used: ${message.replace(/\.$/, '')}`)
  const cause = CAUSES[message] ?? message.toLowerCase().replaceAll('_', ' ')
  return syntaxError(cause, text, location.start.offset)
}

/**
 * The elements of a text, with their locations in it. Throws a SyntaxError.
 *
 * @param locale Decides the clock of a skeleton's `j`.
 */
export function parseElements(
  text: string,
  tokens: Token[],
  locale = 'en',
): MessageFormatElement[] {
  let code = ''
  for (const { kind, source, depth } of tokens) {
    if (depth > MAX_DEPTH) {
      throw syntaxError(`choices are nested more than ${MAX_DEPTH} deep`, text, code.length)
    }
    code += kind === 'code' ? source : '_'.repeat(source.length)
  }
  const { parse } =
    require('@formatjs/icu-messageformat-parser') as typeof import('@formatjs/icu-messageformat-parser')
  try {
    return parse(code, {
      ignoreTag: true,
      captureLocation: true,
      requiresOtherClause: false,
      locale: code.includes('::') ? new Intl.Locale(intlTags(locale)[0] as string) : undefined,
    })
  } catch (error) {
    throw explain(error, text)
  }
}
