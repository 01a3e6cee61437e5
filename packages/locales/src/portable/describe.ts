import { cldrWriter, type Writer } from '../dates/cldr.js'
import { dateTimeFormat } from '../dates/intl.js'
import { adjustLayout, intlOptions, LAYOUTS, LONG, sectionsOf } from '../dates/layouts.js'
import { standaloneMonth } from '../dates/names.js'
import type { Piece } from '../dates/pieces.js'
import { strftime } from '../dates/strftime.js'
import { builtInStyle, type DateStyle } from '../dates/styles.js'
import { definitions, type Settings } from '../definitions/settings.js'
import { capitalize, intlTags, isKnown, likely } from '../facts.js'
import { NUMBER_FORMATS } from '../numbers/formats.js'
import { symbolsOf } from '../numbers/symbols.js'
import type { LocalizeOptions } from '../options.js'
import type { Locale } from '../types.js'
import type { PortableFormats } from './formats.js'
import { cldrPieces, fieldOf, patternPieces } from './pieces.js'

export type { PortableFormats }

/** The pieces of a date, with undefined for one that JSON cannot carry. */
type Layout = (Piece | undefined)[]

/** In the order of `PortableFormats.dates`. */
const VARIANTS: LocalizeOptions[] = [true, false].flatMap((year) =>
  [{}, { time: false }, { seconds: true }, { time: true }].map((time) => ({ ...time, year })),
)

const described = new WeakMap<Locale, { source: unknown; json: string }>()

/** What `portableLocalizer` needs to write as this locale does, as plain JSON. */
export function describeFormats(locale: Locale): PortableFormats {
  const source = definitions.settingsOf
  let entry = described.get(locale)
  // A server asks on every request, and only `defineLocale` changes the answer.
  if (entry?.source !== source) {
    entry = { source, json: JSON.stringify(describe(locale.code, source(locale.code))) }
    described.set(locale, entry)
  }
  return JSON.parse(entry.json)
}

function describe(code: string, settings: Settings): PortableFormats {
  const style = { ...builtInStyle(code), ...settings }
  const compile = strftime(code, style, () => '')
  const dates = builtInDates(code, style, compile)
  const numbers = new Map<string, Intl.NumberFormatOptions>()
  for (const name of NUMBER_FORMATS) {
    numbers.set(name, name === 'standard' ? {} : { style: name as 'unit' })
  }

  for (const [name, format] of settings.formats ?? []) {
    if (typeof format === 'object') numbers.set(name, format)
    else if (typeof format === 'function') {
      dates.set(name, [[undefined]])
      // A function named `standard` is for dates alone.
      if (name !== 'standard') numbers.delete(name)
    } else if (name !== 'date' && name !== 'time') {
      dates.set(name, [patternPieces(format, compile)])
    }
  }

  const needsFull = [...dates.keys()].filter((name) =>
    dates.get(name)?.some((layout) => layout.includes(undefined)),
  )
  for (const name of needsFull) dates.delete(name)
  if (settings.classes?.has(Date) || settings.classes?.has(Object)) dates.clear()
  return {
    code,
    tag: tagOf(code),
    symbols: Object.keys(numbers.get('standard') ?? {}).length ? undefined : symbolsOf(tagOf(code)),
    numbers: Object.fromEntries(numbers),
    dates: Object.fromEntries([...dates].map(([name, layouts]) => [name, shortest(layouts)])),
    needsFull: needsFull.length ? needsFull : undefined,
    classes: settings.classes?.size ? true : undefined,
  }
}

function builtInDates(
  code: string,
  style: DateStyle,
  compile: (pattern: string) => Writer,
): Map<string, Layout[]> {
  const piecesOf = (layout: number): Layout =>
    sectionsOf(layout, style).flatMap((section, index): Layout => {
      const space = index ? [' '] : []
      if (typeof section === 'string') return [...space, ...patternPieces(section, compile)]
      const options = intlOptions(section)
      const months = section & LONG && style.months
      return [...space, ...(months ? cldrPieces(code, options, months) : [options])]
    })

  const dates = new Map<string, Layout[]>()
  for (const [name, layout] of LAYOUTS) {
    dates.set(
      name,
      VARIANTS.map((options) => piecesOf(adjustLayout(layout, options, false))),
    )
  }
  dates.set('month', [[monthPiece(code, style)]])
  // The client knows `human` by its having no layout.
  dates.set('human', [])
  return dates
}

function monthPiece(code: string, { standaloneMonths }: DateStyle): Piece | undefined {
  if (standaloneMonths) return ['getUTCMonth', [...standaloneMonths]]
  const options = { month: 'long' } as const
  const write = standaloneMonth(code)
  const capitalized = fieldOf('getUTCMonth', (clock) => capitalize(write(clock), code))
  if (`${capitalized}` === `${fieldOf('getUTCMonth', cldrWriter(code, options))}`) return options
  const { calendar } = dateTimeFormat(code, {}).resolvedOptions()
  return /gregory|buddhist/.test(calendar) ? capitalized : undefined
}

/** Cuts a list of layouts down to the part that repeats. */
function shortest(layouts: Layout[]): Piece[][] {
  const texts = layouts.map((layout) => JSON.stringify(layout))
  const period = [1, 4].find((size) => texts.every((text, at) => text === texts[at % size]))
  return layouts.slice(0, period) as Piece[][]
}

function tagOf(code: string): string {
  if (!isKnown(code)) return 'en'
  const { calendar, numberingSystem } = dateTimeFormat(code, {}).resolvedOptions()
  // Engines agree on these two wherever Latin or Cyrillic letters are used.
  const isUsual = calendar === 'gregory' && numberingSystem === 'latn'
  if (isUsual && /Latn|Cyrl/.test(`${likely(code).script}`)) return intlTags(code)[0] as string
  return `${new Intl.Locale(intlTags(code)[0] as string, { calendar, numberingSystem })}`
}
