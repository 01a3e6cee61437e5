import { parse, type Syntax } from '@t18n/core/messages/parser.js'
import type { Entry as PoEntry } from '@t18n/files/formats/po/entries.js'
import { translatePlaceholders as translatePoPlaceholders } from '@t18n/files/formats/po/placeholders.js'

const PRINTF =
  /%%|%(?:\d+\$|\(\w+\))?[-+#0'I]*\d*(?:\.\d+)?(?:hh?|ll?|[Ljzt](?=[diuf]))?(?:[a-zA-Z@]|<PRI\w+>)/g
const BRACES = /\{\{|\}\}|\{[\w.]*(?:[!:,][^{}]*)?\}/g

/**
 * Spells a text's placeholders as the entry's msgid does, so that gettext's own tools still take
 * the file: `%{2} of %{1}` becomes `%2$d of %1$s`. Where that cannot be done, t18n's spelling stays.
 */
export function inSyntaxOf(entry: PoEntry, text: string, syntax: Syntax): string {
  const { flags } = entry
  const spellings = new Map<string, string>()
  for (const msgid of [entry.msgid, entry.msgid_plural ?? '']) {
    const translated = translatePoPlaceholders(msgid, flags)
    const ours = parse(translated, syntax).filter((part) => typeof part !== 'string')
    const variables = ours.filter(({ kind }) => kind === 'variable')
    for (const pattern of translated === msgid ? [] : [PRINTF, BRACES]) {
      const theirs = (msgid.match(pattern) ?? []).filter((token) => !/^(%%|\{\{|\}\})$/.test(token))
      if (theirs.length !== variables.length) continue
      for (const [at, { source }] of variables.entries())
        spellings.set(source, theirs[at] as string)
    }
  }

  const spell = (isNumbered: boolean) =>
    parse(text, syntax).map((part) => {
      if (typeof part === 'string') return part
      const theirs = spellings.get(part.source) ?? part.source
      if (!isNumbered || theirs === part.source || !/^\d+$/.test(part.name)) return theirs
      return theirs
        .replace(/^%(\d+\$)?/, () => `%${part.name}$`)
        .replace(/^\{\d*/, `{${Number(part.name) - 1}`)
    })
  const candidates = [spell(false).join(''), spell(true).join('')]
  return candidates.find((each) => translatePoPlaceholders(each, flags) === text) ?? text
}
