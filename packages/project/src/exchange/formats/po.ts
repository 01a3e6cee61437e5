import { T18nError } from '@t18n/core'
import {
  declaredCharset,
  type Entry,
  headerField,
  parsePo,
  poField,
  poHeader,
} from '@t18n/files/formats/po/codec.js'
import { oneLine } from '../../io/describe.js'
import { readLargeText } from '../../io/read.js'
import {
  BASE_PREFIX,
  checkVersion,
  EXCHANGE_VERSION,
  type ExchangeDocument,
  type Unit,
} from '../document.js'
import { withBreaksOf } from '../line-breaks.js'

/** How the lines start that have the mark, the most trusted first. */
const MARK_PLACES = [/^#(?![.,:|~])/, /^#\./, /^#,/]

/**
 * Each form is an entry of its own, named by its msgctxt. gettext's plurals have no place for an
 * exact number, a fraction or a gender.
 */
export function writePo({ locale, sourceLocale, units }: Required<ExchangeDocument>): string {
  const header = poHeader(locale, {
    'X-Source-Language': sourceLocale.replaceAll('-', '_'),
    'X-T18n-Version': String(EXCHANGE_VERSION),
  })
  return [header, ...units.map(writeEntry)].join('\n')
}

function writeEntry({ id, source, target, state, base, notes = [], previous }: Unit): string {
  const isFuzzy = state === 'review'
  const mark = BASE_PREFIX + base
  // No one place is kept by every tool. gettext drops flags that it does not know. msgmerge takes
  // `#.` from the newer file, and a translator's comment from the file that has the msgstr.
  const lines = [
    `# ${mark}`,
    `#. ${mark}`,
    ...notes.map((note) => `#. ${oneLine(note)}`),
    `#, ${isFuzzy ? 'fuzzy, ' : ''}${mark}`,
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

export function readPo(path: string): ExchangeDocument {
  const file = parsePo(readLargeText(path, declaredCharset), path)
  checkVersion(headerField(file, 'X-T18n-Version'), { file: path })
  const units = file.entries.map((entry): Unit => {
    const { msgctxt, msgid, msgid_plural, msgstr, flags, offset } = entry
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
      base: baseIn(file.source.text, entry),
      position,
    }
  })
  const locale = headerField(file, 'Language')
  return { locale, sourceLocale: headerField(file, 'X-Source-Language'), units }
}

function baseIn(text: string, { commentsOffset, offset }: Entry): string | undefined {
  const comments = text
    .slice(commentsOffset, offset)
    .split('\n')
    .map((line) => line.trim())
  return MARK_PLACES.flatMap((place) => comments.filter((line) => place.test(line)))
    .flatMap((line) => line.split(/[\s#.,]+/))
    .find((word) => word.startsWith(BASE_PREFIX))
    ?.slice(BASE_PREFIX.length)
}
