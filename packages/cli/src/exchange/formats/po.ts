import { T18nError } from '@t18n/core'
import { declaredCharset as declaredPoCharset } from '@t18n/files/formats/po/charset.js'
import { oneLine } from '../../io/output.js'
import { readLargeText } from '../../io/read.js'
import { headerField, parsePo } from '../../po/file.js'
import { poField, poHeader, withBreaksOf } from '../../po/syntax.js'
import { type Bundle, checkVersion, EXCHANGE_VERSION, type Unit } from '../bundle.js'

const BASE_FLAG = 't18n-base-'

/**
 * Each form is an entry of its own, named by its msgctxt. gettext's plurals have no place for an
 * exact number, a fraction or a gender.
 */
export function writePo({ locale, sourceLocale, units }: Required<Bundle>): string {
  const header = poHeader(locale, {
    'X-Source-Language': sourceLocale.replaceAll('-', '_'),
    'X-T18n-Version': String(EXCHANGE_VERSION),
  })
  return [header, ...units.map(writeEntry)].join('\n')
}

function writeEntry({ id, source, target, state, base, notes = [], previous }: Unit): string {
  const isFuzzy = state === 'review'
  const lines = [
    ...notes.map((note) => `#. ${oneLine(note)}`),
    `#, ${isFuzzy ? 'fuzzy, ' : ''}${BASE_FLAG}${base}`,
    ...(isFuzzy && previous !== undefined ? poField('msgid', previous).split('\n') : []).map(
      (line) => `#| ${line}`,
    ),
    poField('msgctxt', id),
    // The msgid is only there to be read, so it is the one that gives way.
    poField('msgid', withBreaksOf(target, source)),
    poField('msgstr', target),
  ]
  return `${lines.join('\n')}\n`
}

export function readPo(path: string): Bundle {
  const file = parsePo(readLargeText(path, declaredPoCharset), path)
  checkVersion(headerField(file, 'X-T18n-Version'), { file: path })
  const units = file.entries.map(
    ({ msgctxt, msgid, msgid_plural, msgstr, flags, offset }): Unit => {
      const position = file.source.position(offset)
      if (msgid_plural !== undefined || !msgctxt) {
        const message =
          't18n export did not write this entry: it gives each a msgctxt, and none a msgid_plural. ' +
          "To use gettext's own files, put them in the translations folder."
        throw new T18nError('INVALID_PO', message, position)
      }
      return {
        id: msgctxt,
        source: msgid,
        target: msgstr[0] ?? '',
        state: flags.includes('fuzzy') ? 'review' : 'done',
        base: flags.find((flag) => flag.startsWith(BASE_FLAG))?.slice(BASE_FLAG.length),
        position,
      }
    },
  )
  const locale = headerField(file, 'Language')
  return { locale, sourceLocale: headerField(file, 'X-Source-Language'), units }
}
