// An entry's text, and the syntax that it is written in.
import { T18nError } from '@t18n/locales'
import type { Message } from '../messages/tree.js'
import { isCrowded, MAX_SIGNS } from '../source/signs.js'
import { type Tree, Typed } from '../source/tree.js'
import { asHtml } from '../syntaxes/confine.js'
import { aroundCode } from '../syntaxes/markup.js'
import { parsedSyntax } from '../syntaxes/parsed.js'
import { isolated, unfilled } from '../syntaxes/switches.js'
import type { Syntax, TextContext } from '../syntaxes/syntax.js'
import { t18nSyntax } from '../syntaxes/t18n/index.js'
import { withoutBlankForms } from './blank-forms.js'
import { type Entry, keysOf, pathOf } from './entry.js'
import { namespaceOf, writtenAt } from './lookup.js'
import { parseSpelled, spellingsOf } from './spellings.js'

export function syntaxNameOf({ notes, origin }: Entry): string {
  return notes?.syntax ?? origin.syntax ?? 't18n'
}

function syntaxOf(entry: Entry): Syntax {
  const name = syntaxNameOf(entry)
  if (name === 't18n') return t18nSyntax
  const syntax = name === 'parsed' ? parsedSyntax : entry.origin.engines.syntaxes?.[name]
  if (syntax) return syntax
  throw new SyntaxError('t18n/runtime has no parser for it. Compile the catalog')
}

function contextOf(entry: Entry): TextContext {
  return {
    html: !!entry.notes?.html,
    switches: entry.origin.pipeline,
    keys: () => keysOf(entry),
    locale: entry.origin.locale.code,
    namespace: () => namespaceOf(entry),
    has: (path) => writtenAt(entry, path) != null,
  }
}

/** The tree of an entry's text, as its parser gives it. Throws a SyntaxError. */
export function parseSource(entry: Entry): Message {
  const { value, notes, origin } = entry
  if (typeof value !== 'string') return String(value)
  const parse = (text: string): Message => syntaxOf(entry).parse(text, contextOf(entry))
  if (syntaxNameOf(entry) === 't18n') {
    const spellings = spellingsOf(entry)
    return spellings ? parseSpelled(value, spellings, origin.pipeline, parse) : parse(value)
  }
  const message = origin.skipsEmpty ? withoutBlankForms(parse(value), entry) : parse(value)
  // A tag such as `!!icu` is its own switch.
  const isFilled = notes?.syntax || origin.pipeline.has('named_variables')
  return isFilled ? message : unfilled(message, !!notes?.html)
}

/** The same, ready to be filled: with its values isolated if they are to be, and safe if it is HTML. */
export function parseText(entry: Entry): Message {
  const message = isolated(parseSource(entry), entry.origin.pipeline)
  return entry.notes?.html ? asHtml(message) : message
}

/** Makes HTML of the words of an entry's text, and leaves its placeholders alone. */
export function convertWords(entry: Entry, convert: (text: string) => string): string {
  return aroundCode(syntaxOf(entry).split(String(entry.value), contextOf(entry)), convert)
}

export function isHtmlByKey(entry: Entry): boolean {
  return !!syntaxOf(entry).isHtml?.(keysOf(entry))
}

function reportSkipped(entry: Entry, problem: string, cause: string): void {
  const { locale, warn, locate } = entry.origin
  const message = `"${pathOf(entry)}" in ${locale} ${problem}, so it is skipped: ${cause}.`
  warn(new T18nError('INVALID_MESSAGE', message, locate?.(keysOf(entry))))
}

/** Tells `onWarning` of a text that its parser refused. Any other error is thrown again. */
export function reportBroken(entry: Entry, error: unknown): void {
  if (!(error instanceof SyntaxError)) throw error
  reportSkipped(entry, `is not valid ${syntaxNameOf(entry)} syntax`, error.message)
}

/** Whether an entry is a text that would fill the memory if it were parsed. `onWarning` is told. */
export function skipsCrowded(entry: Entry): boolean {
  let text: Tree = entry.value
  while (text instanceof Typed) text = text.value
  if (typeof text !== 'string' || entry.origin.compiled || !isCrowded(text)) return false
  reportSkipped(entry, 'is too large', `it has over ${MAX_SIGNS} placeholders and tags`)
  return true
}
