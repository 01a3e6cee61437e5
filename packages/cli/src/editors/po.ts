import { T18nError } from '@t18n/core'
import type { Entry as PoEntry } from '@t18n/files/formats/po/entries.js'
import { DEFAULT_PLURAL_FORMS, mapPluralForms } from '@t18n/files/formats/po/plural-forms.js'
import { closestLeaf } from '../model/counterpart.js'
import { idOf, keysOf, type Step } from '../model/id.js'
import { countingOf } from '../model/plural.js'
import { headerField, type PoFile, parsePo, readPoFile } from '../po/file.js'
import { nameOf, obsoleteEntries } from '../po/obsolete.js'
import { inSyntaxOf } from '../po/printf.js'
import { poField, poHeader } from '../po/syntax.js'
import type { Change, EditContext, Editor } from './change.js'
import { applySplices, type Splice } from './splice.js'

const MSGSTRS = /^[ \t]*msgstr.*(?:\n[ \t]*(?:"|msgstr).*)*/gm

export const editPo: Editor = (original, changes, context) => {
  const { file, model } = context
  // A file in a legacy charset is written back as UTF-8.
  const text = (original.trim() ? original : newHeader(file.locale))
    .replace(/(Content-Type:[^"]*charset=)(?!utf-8)[\w-]+/i, '$1UTF-8')
    .replace(/\n?$/, '\n')
  const po = parsePo(text, file.path)
  const own = entriesByKey(po, context.namespace)
  const obsolete = obsoleteEntries(text, file.path)
  const sources = model.source.files.filter((contents) => /^pot?$/.test(contents.file.format))
  const models = new Map(
    sources.flatMap(({ file, namespace }) => [...entriesByKey(readPoFile(file.path), namespace)]),
  )

  const splices = changes.flatMap((change): Splice[] => {
    const existing = own.get(idOf(change.keys))
    const entry = existing ?? models.get(idOf(change.keys))
    if (!entry) return []
    const fields = translations(entry, change, po, context).join('\n')
    if (!existing) {
      const written = `${head(entry)}${fields}\n`
      const old = obsolete.get(nameOf(entry))
      // gettext refuses an entry beside an obsolete one of the same msgid, so that becomes its comment.
      if (old) return [{ ...old, text: old.text.replace(/^#(~\|?|,)/gm, '#') + written }]
      return [{ start: text.length, end: text.length, text: `\n${written}` }]
    }
    MSGSTRS.lastIndex = entry.offset
    const { index } = MSGSTRS.exec(text) as RegExpExecArray
    return [withoutFuzziness(text, entry), { start: index, end: MSGSTRS.lastIndex, text: fields }]
  })
  return applySplices(text, splices)
}

function newHeader(locale: string): string {
  const table = require('plural-forms') as typeof import('plural-forms')
  const rule =
    table.hasLang(locale) && table.getPluralFormsHeader(locale).replace(/(plurals?) = /g, '$1=')
  return poHeader(locale, rule ? { 'Plural-Forms': `${rule};` } : {})
}

function entriesByKey({ entries }: PoFile, namespace: readonly string[]): Map<string, PoEntry> {
  const pairs = entries.flatMap((entry) => {
    const { msgctxt, msgid } = entry
    const paths = msgctxt ? [[msgctxt, msgid], [`${msgctxt}.${msgid}`]] : [[msgid]]
    return paths.map((keys) => [idOf([...namespace, ...keys]), entry] as const)
  })
  return new Map(pairs)
}

function head({ flags, msgctxt, msgid, msgid_plural }: PoEntry): string {
  const kept = flags.filter((flag) => flag !== 'fuzzy')
  const lines = [
    kept.length ? `#, ${kept.join(', ')}` : [],
    msgctxt ? poField('msgctxt', msgctxt) : [],
    poField('msgid', msgid),
    msgid_plural === undefined ? [] : poField('msgid_plural', msgid_plural),
  ]
  return `${lines.flat().join('\n')}\n`
}

function withoutFuzziness(text: string, { offset }: PoEntry): Splice {
  let start = offset
  for (let above = start; start > 0; start = above) {
    above = text.lastIndexOf('\n', start - 2) + 1
    if (!/^\s*(#(?!~)|$)/.test(text.slice(above, start))) break
  }
  const comments = text
    .slice(start, offset)
    .replace(/^#,\s*fuzzy[ \t]*\n|^#\|.*\n/gm, '')
    .replace(/^(#,.*?)(?: ?fuzzy,|, ?fuzzy$)/gm, '$1')
  return { start, end: offset, text: comments }
}

function translations(entry: PoEntry, change: Change, po: PoFile, context: EditContext): string[] {
  const spell = (value: unknown) => inSyntaxOf(entry, String(value), context.model.pipeline)
  if (entry.msgid_plural === undefined) return [poField('msgstr', spell(change.leaves[0]?.value))]

  const { locale, path } = context.file
  const header = headerField(po, 'Plural-Forms')
  if (!header && change.old == null) {
    const message = `The file needs a Plural-Forms header for ${locale}. Add one, or make the file with msginit.`
    throw new T18nError('CANNOT_STORE', message, { file: path })
  }
  const rule = header ?? DEFAULT_PLURAL_FORMS
  const { indexes } = mapPluralForms(rule, locale)
  const count = Number(/nplurals\s*=\s*(\d+)/i.exec(rule)?.[1])
  const indexOf = (steps: Step[]) => indexes.get(keysOf(steps)[0] ?? '')
  // Categories may share a msgstr, as Russian `many` and `other` do. It is for the everyday one.
  const names = [...countingOf(locale, 'pl').everyday.keys(), ...indexes.keys()]
  const texts = Array.from({ length: count }, (_, index) => {
    const key = names.find((name) => indexes.get(name) === index) ?? 'other'
    return closestLeaf(change.value, [{ key }])?.value
  })
  for (const leaf of change.leaves) {
    if (texts[indexOf(leaf.steps) ?? -1] !== leaf.value) context.drop(change, leaf)
  }
  return texts.map((text, index) => poField(`msgstr[${index}]`, spell(text)))
}
