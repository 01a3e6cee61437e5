import type { Syntax } from './syntax.js'

/** A compiled catalog holds the messages of other syntaxes as JSON, so a page needs no parser. */
export const parsedSyntax: Syntax = {
  parse: (text) => JSON.parse(text),
  split: (source) => [{ source }],
}
