import { T18nError } from '@t18n/locales'
import { applySplices, type Splice } from '../editing/splice.js'
import type { Change, EditContext, Editor } from '../tools.js'
import { declaringUtf8 } from './charset.js'
import type { Entry } from './entries.js'
import { entriesByKey, headerField, isGettext, nameOf, parsePo, pathKey } from './file.js'
import { obsoleteEntries } from './obsolete.js'
import { pluralEdits } from './plural-editor.js'
import { DEFAULT_PLURAL_FORMS, mapPluralForms, type PluralForms } from './plural-forms.js'
import { inSyntaxOf } from './printf.js'
import { poField, poHeader } from './syntax.js'

export const editPo: Editor = (original, changes, context) => {
  const { path, locale, namespace } = context
  const text = declaringUtf8(original.trim() ? original : newHeader(locale)).replace(/\n?$/, '\n')
  const po = parsePo(text, path)
  const own = entriesByKey(po, namespace)
  const originals = sourceEntries(context)
  const obsolete = obsoleteEntries(text)
  const header = headerField(po, 'Plural-Forms')
  let forms: PluralForms | undefined

  /** The new texts of an entry, by the index of their msgstr. */
  function editsOf(entry: Entry, change: Change): Map<number, string> {
    if (entry.msgid_plural === undefined) {
      return new Map([[0, inSyntaxOf(entry, String(change.leaves[0]?.value), context.syntax)]])
    }
    if (!header && change.old == null) {
      const message = `The file needs a Plural-Forms header for ${locale}. Add one, or make the file with msginit.`
      throw new T18nError('CANNOT_STORE', message, { file: path })
    }
    forms ??= mapPluralForms(header ?? DEFAULT_PLURAL_FORMS, locale)
    return pluralEdits(entry, change, forms, context)
  }

  const splices = changes.flatMap((change): Splice[] => {
    const existing = own.get(pathKey(change.keys))
    if (existing) {
      return [withoutFuzziness(text, existing), ...replaced(existing, editsOf(existing, change))]
    }
    const source = originals.get(pathKey(change.keys))
    if (!source) return []
    const entry = { ...source, msgstr: [] }
    const fields = Array.from(editsOf(entry, change), ([index, each]) => msgstr(entry, index, each))
    const written = `${[...head(entry), ...fields].join('\n')}\n`
    const old = obsolete.get(nameOf(entry))
    // gettext refuses an entry beside an obsolete one of the same msgid, so that becomes its comment.
    if (old) return [{ ...old, text: old.text.replace(/^#(~\|?|,)/gm, '#') + written }]
    return [{ start: text.length, end: text.length, text: `\n${written}` }]
  })
  return applySplices(text, splices)
}

function sourceEntries({ sources }: EditContext): Map<string, Entry> {
  const files = sources.filter(({ format }) => isGettext(format))
  return new Map(
    files.flatMap((file) => [...entriesByKey(parsePo(file.text(), file.path), file.namespace)]),
  )
}

function newHeader(locale: string): string {
  const table = require('plural-forms') as typeof import('plural-forms')
  const rule =
    table.hasLang(locale) && table.getPluralFormsHeader(locale).replace(/(plurals?) = /g, '$1=')
  return poHeader(locale, rule ? { 'Plural-Forms': `${rule};` } : {})
}

function head({ flags, msgctxt, msgid, msgid_plural }: Entry): string[] {
  const kept = flags.filter((flag) => flag !== 'fuzzy')
  return [
    kept.length ? `#, ${kept.join(', ')}` : [],
    msgctxt ? poField('msgctxt', msgctxt) : [],
    poField('msgid', msgid),
    msgid_plural === undefined ? [] : poField('msgid_plural', msgid_plural),
  ].flat()
}

function msgstr({ msgid_plural }: Entry, index: number, text: string): string {
  return poField(msgid_plural === undefined ? 'msgstr' : `msgstr[${index}]`, text)
}

/** Each msgstr is replaced by itself, so that the others keep their lines. */
function replaced(entry: Entry, edits: Map<number, string>): Splice[] {
  const end = entry.msgstrRanges.at(-1)?.end as number
  return Array.from(edits, ([index, text]) => {
    const range = entry.msgstrRanges[index]
    const field = msgstr(entry, index, text)
    return range ? { ...range, text: field } : { start: end, end, text: `\n${field}` }
  })
}

/** The comments above an entry, without the flag `fuzzy` and the earlier msgid that goes with it. */
function withoutFuzziness(text: string, { commentsOffset, offset }: Entry): Splice {
  const lines = text.slice(commentsOffset, offset).split('\n')
  const kept = lines.flatMap((line) => {
    const comment = line.trim()
    if (comment.startsWith('#|')) return []
    if (!comment.startsWith('#,') || !comment.includes('fuzzy')) return line
    const flags = comment
      .slice(2)
      .split(',')
      .map((flag) => flag.trim())
    const others = flags.filter((flag) => flag && flag !== 'fuzzy')
    return others.length ? `#, ${others.join(', ')}` : []
  })
  return { start: commentsOffset, end: offset, text: kept.join('\n') }
}
