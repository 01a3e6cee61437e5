import type { SyntaxName } from '@t18n/core/syntaxes/syntax.js'
import { keepsTexts } from '../format.js'
import type { Entry } from './entries.js'
import { hasBraces, translatePlaceholders } from './placeholders.js'

/** By t18n's spelling of each placeholder in some PO texts, the first of theirs: `%s` by `%{1}`. */
export function spellingsIn(texts: readonly string[], flags: string[]): Map<string, string> {
  const spellings = new Map<string, string>()
  for (const text of texts) {
    translatePlaceholders(text, flags, ({ ours, theirs }) => {
      if (!spellings.has(ours)) spellings.set(ours, theirs)
    })
  }
  return spellings
}

/**
 * Spells a text's placeholders as the entry's msgid does, so that gettext's own tools still take
 * the file: `%{2} of %{1}` becomes `%2$d of %1$s`. Where that cannot be done, t18n's spelling stays.
 */
export function inSyntaxOf(entry: Entry, text: string, syntax?: SyntaxName): string {
  if (keepsTexts(syntax)) return text
  const { msgid, msgid_plural = '', msgstr, flags } = entry
  const spellings = spellingsIn([msgid, msgid_plural, ...msgstr], flags)
  const isBraced = hasBraces(flags)

  const spell = (isNumbered: boolean) =>
    text.replace(/%%|%\{[^{}]*\}|[{}]/g, (token) => {
      const theirs = spellings.get(token)
      if (theirs === undefined) return isBraced ? (BRACE_ESCAPES[token] ?? token) : token
      const position = /^%\{(\d+)[|}]/.exec(token)?.[1]
      if (!isNumbered || !position) return theirs
      return theirs
        .replace(/^%(\d+\$)?/, () => `%${position}$`)
        .replace(/^\{\d*/, `{${Number(position) - 1}`)
    })
  const candidates = [spell(false), spell(true)]
  return candidates.find((each) => translatePlaceholders(each, flags) === text) ?? text
}

const BRACE_ESCAPES: Record<string, string> = { '%%': '%', '{': '{{', '}': '}}' }
