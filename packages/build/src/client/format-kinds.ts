// Which kinds of format, and which of a locale's data, the calls of `l` in a page need.
import type { BundledLocale, RegionalFormats } from '@t18n/core/bundle/format.js'
import { GREGORIAN_SINCE } from '@t18n/locales/dates/cldr.js'
import type { Field } from '@t18n/locales/dates/field.js'
import type { IntlPiece, Piece } from '@t18n/locales/dates/pieces.js'
import type { PortableFormats } from '@t18n/locales/portable/formats.js'

/** The exports of `@t18n/locales/portable/kinds/`, the most often called first. */
export const FORMAT_KINDS = [
  'plainNumbers',
  'latinNumbers',
  'plainDates',
  'namedDates',
  'formattedNumbers',
  'intlDates',
  'humanDates',
  'persianDates',
] as const

export type FormatKindName = (typeof FORMAT_KINDS)[number]

/** What a build knows of a call of `l`. A bare placeholder is `{}`, and a plural's count `{ value: 'number' }`. */
export interface FormatUse {
  /** The format's name: absent if there is none, and null if it cannot be known. */
  format?: string | null
  /** Whether there are options, or may be. */
  hasOptions?: boolean
  /** Set if the value is sure to be of this kind. */
  value?: 'number' | 'date'
}

export interface FormatsUsed {
  kinds: FormatKindName[]
  /** The entries of `PortableFormats.numbers`. */
  numbers: Set<string>
  /** The entries of `PortableFormats.dates`, each with whether options may choose among its layouts. */
  dates: Map<string, boolean>
}

const isSame = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other)

function regionsOf({ formats, regions = [] }: BundledLocale): PortableFormats[] {
  return regions.map(([, , , changes]) => ({ ...formats, ...changes }))
}

const isIntl = (piece: Piece): piece is IntlPiece =>
  typeof piece === 'object' && !Array.isArray(piece)

/** Whether `plainDates` can write a format: it has neither Intl's dates nor other digits. */
function isPlain({ dates, fields }: PortableFormats, name: string): boolean {
  const pieces = dates[name]?.flat() ?? []
  if (
    pieces.some(
      (piece) => isIntl(piece) && (!piece.spelled || (piece.since ?? 1) > GREGORIAN_SINCE),
    )
  )
    return false
  return inline(pieces, fields, true).every((piece) => !Array.isArray(piece) || !piece[3])
}

/** Whether `latinNumbers` knows all of a locale's symbols. */
function isLatin({ symbols }: PortableFormats): boolean {
  return Object.keys(symbols ?? {}).every((name) => /^(group|decimal|ungrouped|NaN)$/.test(name))
}

/** What some calls need in any of these locales or their regions, short of the extra `formats`. */
export function formatsUsed(
  uses: readonly FormatUse[],
  locales: readonly BundledLocale[],
): FormatsUsed {
  const kinds = new Set<FormatKindName>()
  const numbers = new Set<string>()
  const dates = new Map<string, boolean>()

  function addNumber(formats: PortableFormats, name: string, hasFormat: boolean): void {
    if (!Object.hasOwn(formats.numbers, name)) return
    if (name === 'standard' && formats.symbols) kinds.add('plainNumbers')
    if (!hasFormat && formats.symbols) return
    kinds.add('formattedNumbers')
    numbers.add(name)
  }

  function addDate(formats: PortableFormats, name: string, hasOptions: boolean): void {
    if (!Object.hasOwn(formats.dates, name)) return
    dates.set(name, hasOptions || !!dates.get(name))
    if (formats.dates[name]?.length) kinds.add(formats.calendar ? 'persianDates' : 'namedDates')
    else {
      kinds.add('humanDates')
      for (const part of ['full', 'time']) addDate(formats, part, hasOptions)
    }
  }

  const described = locales.flatMap((locale) => [locale.formats, ...regionsOf(locale)])
  for (const formats of described) {
    const everyName = Object.keys({ ...formats.numbers, ...formats.dates })
    for (const { format, hasOptions: isGiven, value } of uses) {
      // What stands in the format's place may be the options.
      const hasOptions = !!isGiven || format === null
      for (const name of format === null ? everyName : [format ?? 'standard']) {
        if (value !== 'date') addNumber(formats, name, hasOptions || format !== undefined)
        if (value !== 'number') addDate(formats, name, hasOptions)
      }
      if (!format && hasOptions && value !== 'number') kinds.add('intlDates')
    }
  }
  const arePlain = (formats: PortableFormats) =>
    [...dates].every(([name, hasOptions]) => !hasOptions && isPlain(formats, name))
  if (described.every(arePlain) && kinds.delete('namedDates')) kinds.add('plainDates')
  if (described.every(isLatin) && kinds.delete('plainNumbers')) kinds.add('latinNumbers')
  return { kinds: FORMAT_KINDS.filter((kind) => kinds.has(kind)), numbers, dates }
}

/** Puts each shared field in its places, so that the others need not be sent. */
function inline(pieces: Piece[], fields: Field[] | undefined, isFlat: boolean): Piece[] {
  return pieces.flatMap((piece): Piece[] => {
    if (typeof piece === 'number') return [fields?.[piece] as Field]
    if (!isIntl(piece) || !piece.spelled) return [piece]
    const spelled = inline(piece.spelled, fields, isFlat)
    return isFlat ? spelled : [{ ...piece, spelled }]
  })
}

function trim(formats: PortableFormats, used: FormatsUsed): PortableFormats {
  const { fields, needsFull: _, ...kept } = formats
  const numbers = Object.entries(formats.numbers).filter(([name]) => used.numbers.has(name))
  const isFlat = used.kinds.includes('plainDates')
  const dates = Object.entries(formats.dates).flatMap(([name, layouts]) => {
    if (!used.dates.has(name)) return []
    // With no options, only a calendar day chooses another layout: the second.
    const needed = used.dates.get(name) ? layouts.length : isSame(layouts[0], layouts[1]) ? 1 : 2
    return [[name, layouts.slice(0, needed).map((layout) => inline(layout, fields, isFlat))]]
  })
  return {
    ...kept,
    phrases: used.kinds.includes('humanDates') ? formats.phrases : undefined,
    numbers: Object.fromEntries(numbers),
    dates: Object.fromEntries(dates),
  }
}

/** What of `other` differs from `own`. JSON has no undefined, so what `other` lacks is null. */
export function changesOf<Formats extends Partial<PortableFormats>>(
  own: Formats,
  other: Formats,
): Partial<PortableFormats> {
  const names = Object.keys({ ...own, ...other }) as (keyof PortableFormats)[]
  const changed = names.filter((name) => !isSame(own[name], other[name]))
  return Object.fromEntries(changed.map((name) => [name, other[name] ?? null]))
}

/** A copy of a locale with only the formats that are used. Regions that then agree are joined. */
export function trimLocale(locale: BundledLocale, used: FormatsUsed): BundledLocale {
  const formats = trim(locale.formats, used)
  if (!locale.regions) return { ...locale, formats }
  const groups = new Map<string, RegionalFormats>()
  for (const [codes, weekStart, extension, all] of locale.regions) {
    const changes = changesOf(formats, trim({ ...locale.formats, ...all }, used))
    const id = JSON.stringify([weekStart, extension, changes])
    const earlier = groups.get(id)?.[0]
    groups.set(id, [earlier ? `${earlier} ${codes}` : codes, weekStart, extension, changes])
  }
  return { ...locale, formats, regions: [...groups.values()] }
}
