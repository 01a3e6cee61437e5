import type { T18nError } from '@t18n/locales'
import type { YAMLError } from 'yaml'
import type { SourceText } from '../../source-text.js'
import { findLeftover } from '../leftovers.js'

const QUOTE = 'If this is text, put it in quotes.'

const REMEDIES: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  BAD_INDENT: 'Line up the keys of one level, and close every bracket.',
  BAD_DQ_ESCAPE: 'Double the backslash, or use single quotes.',
  BLOCK_AS_IMPLICIT_KEY: 'Put text that holds ": " in quotes, and check the indentation.',
  MULTILINE_IMPLICIT_KEY: 'Check the indentation, and that a colon and a space follow each key.',
  MISSING_CHAR: 'Check that a colon and a space follow each key, and that brackets are closed.',
}

/** What the faulty line itself shows, which says more than the parser's code. */
const SLIPS: [RegExp, string][] = [
  [/^ *\t/, 'Indent with spaces, not tabs.'],
  [/^[^:]*:[^\S \t]/, 'A no-break or wide space follows the colon. Use an ordinary space.'],
  [/(:|^ *-) +(!\S* +)?[{[*&>|]/, QUOTE],
  [
    /^[^:]*: +("[^"]*"|'[^']*') *[^\s#]/,
    `Put the whole text in quotes, and write a quote inside them as \\" or ''.`,
  ],
]

/** Turns an error of the yaml package into one with a remedy. */
export function explain(error: YAMLError, source: SourceText): T18nError {
  const [offset] = error.pos
  const line = source.lineAt(offset)
  const [, remedy = REMEDIES[error.code] ?? QUOTE] =
    (error.code !== 'BAD_DQ_ESCAPE' && SLIPS.find(([slip]) => slip.test(line))) || []
  return (
    findLeftover(source, 'INVALID_YAML') ??
    source.problem('INVALID_YAML', `${error.message}. ${remedy}`, offset)
  )
}

export function unclosedQuote(source: SourceText, offset: number): T18nError {
  const message =
    'This quoted text has no closing quote, or goes on in a line that is not indented. ' +
    'Close it, or indent its other lines deeper than its key.'
  return source.problem('INVALID_YAML', message, offset)
}

export function reservedStart(source: SourceText, offset: number): T18nError {
  const message =
    `Unquoted text cannot start with ${source.text[offset]} in YAML. ` +
    'It was read as text; put it in quotes so that other tools can read it too.'
  return source.problem('UNQUOTED_TEXT', message, offset)
}

/** For text that is valid YAML, with a meaning that no translator has in mind. */
export function needsQuotes(source: SourceText, reading: string, offset: number): T18nError {
  return source.problem('INVALID_YAML', `YAML reads ${reading}. ${QUOTE}`, offset)
}
