import type { Segment } from '@t18n/core/syntaxes/syntax.js'
import { oneLine } from '../../io/describe.js'
import { BASE_PREFIX, EXCHANGE_VERSION, type ExchangeDocument, type Unit } from '../document.js'

export const VERSION_PREFIX = 't18n-'

/** Poedit and Weblate take `needs-review-translation` for finished, and `needs-adaptation` not. */
const STATES = { new: 'needs-translation', review: 'needs-adaptation', done: 'translated' }
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** What XML 1.0 cannot hold, even as a reference. */
const NOT_XML = /((?![\t\n\r\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff])/u

function escapeXml(text: string, special = /[&<>\r\x85\u2028]/g): string {
  return text.replace(special, (sign) => ENTITIES[sign] ?? `&#${sign.charCodeAt(0)};`)
}

const attribute = (text: string) => escapeXml(text, /[&<>"]/g)

/** Writes XLIFF 1.2, which every translation tool reads. */
export function writeXliff({ locale, sourceLocale, units }: Required<ExchangeDocument>) {
  return `<?xml version="1.0" encoding="UTF-8"?>
<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
  <file original="t18n" datatype="plaintext" product-version="${VERSION_PREFIX}${EXCHANGE_VERSION}" source-language="${sourceLocale}" target-language="${locale}">
    <body>
${units.map(writeUnit).join('')}    </body>
  </file>
</xliff>
`
}

function writeUnit(unit: Unit): string {
  const { id, state, base, notes = [], previous } = unit
  const codes = new Map<string, number>()
  const side = (name: 'source' | 'target') => content(unit.split?.(name) ?? [unit[name]], codes)
  const remarks = previous === undefined ? notes : [...notes, `The source was: ${previous}`]
  const lines = [
    `<source>${side('source')}</source>`,
    `<target state="${STATES[state]}">${side('target')}</target>`,
    ...remarks.map((note) => `<note>${escapeXml(oneLine(note).split(NOT_XML, 1)[0] ?? '')}</note>`),
  ]
  const names = `id="${attribute(id)}" resname="${attribute(id)}"`
  // To translate-toolkit, and so to Weblate, a unit that is not approved is fuzzy.
  const approval = state === 'done' ? ' approved="yes"' : ''
  const start = `<trans-unit ${names} extradata="${BASE_PREFIX}${base}"${approval} xml:space="preserve">`
  return `      ${start}\n${lines.map((line) => `        ${line}\n`).join('')}      </trans-unit>\n`
}

/**
 * Marks placeholders and tags as codes, which an editor lets be moved but not changed.
 *
 * @param codes The ids of the unit's codes so far. A code has the same id in the source and the target.
 */
function content(segments: Segment[], codes: Map<string, number>): string {
  const uses = new Map<string, number>()
  const idFor = (code: string): number => {
    uses.set(code, (uses.get(code) ?? 0) + 1)
    const name = `${uses.get(code)} ${code}`
    if (!codes.has(name)) codes.set(name, codes.size + 1)
    return codes.get(name) as number
  }
  const plain = (part: string) =>
    part
      .split(NOT_XML)
      .map((piece, at) =>
        at % 2
          ? `<x id="${idFor(piece)}" ctype="x-char-${piece.charCodeAt(0).toString(16)}"/>`
          : escapeXml(piece),
      )
      .join('')
  const parts = segments.map((part) => {
    if (typeof part === 'string') return plain(part)
    if (NOT_XML.test(part.source)) return plain(part.source)
    return `<ph id="${idFor(part.source)}">${escapeXml(part.source)}</ph>`
  })
  return parts.join('')
}
