import type { T18nError } from '@t18n/locales'
import type { Document } from 'yaml'
import { MAX_WARNINGS } from '../../limits.js'
import { SourceText } from '../../source-text.js'
import { explain, reservedStart } from './errors.js'
import { spellingSchema, yaml } from './library.js'
import { tokenize } from './tokens.js'

export interface ParsedYaml {
  /** Every scalar in it is a string, empty ones and `~` too. Its ranges are offsets in the text. */
  document: Document.Parsed
  warnings: T18nError[]
}

/**
 * Parses YAML as the loader does: within the limits, with a warning for unquoted text that starts
 * with `%` or `@`, and with a T18nError for anything else that is wrong.
 */
export function parseYaml(text: string, file?: string): ParsedYaml {
  const source = new SourceText(text, file)
  const [document, ...others] = compose(source) as [Document.Parsed, ...Document.Parsed[]]
  const warnings: T18nError[] = []
  for (const error of document.errors) {
    if (error.code !== 'BAD_SCALAR_START' || !/[%@`]/.test(text.charAt(error.pos[0]))) {
      throw explain(error, source)
    }
    if (warnings.length < MAX_WARNINGS) warnings.push(reservedStart(source, error.pos[0]))
  }
  // Past this point the repaired errors would only stop the document from being written out.
  document.errors = []
  const second = others.find(({ contents }) => contents && contents.range[1] > contents.range[0])
  if (second) {
    const message = 'A second YAML document starts here. Remove the "---" or split the file.'
    throw source.problem('INVALID_YAML', message, second.range[0])
  }
  return { document, warnings }
}

function compose(source: SourceText): Document.Parsed[] {
  const tokens = [...tokenize(source)]
  // Duplicates are found while the tree is built, since yaml's own check takes quadratic time.
  const options = { schema: spellingSchema(), uniqueKeys: false }
  // yaml makes an Error for each tag that it does not know, and the stack trace is most of its cost.
  const { stackTraceLimit } = Error
  Reflect.set(Error, 'stackTraceLimit', 0)
  try {
    return [...new (yaml().Composer)(options).compose(tokens, true, source.text.length)]
  } finally {
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
  }
}
