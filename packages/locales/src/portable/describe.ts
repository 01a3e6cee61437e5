import { cached } from '../cache.js'
import { calendarOf, cldrWriter, GREGORIAN_SINCE, isGregorian, spell } from '../dates/cldr.js'
import type { Field } from '../dates/field.js'
import {
  adjustLayout,
  intlOptions,
  LAYOUTS,
  LONG,
  type Section,
  sectionsOf,
} from '../dates/layouts.js'
import { standaloneMonth } from '../dates/names.js'
import type { IntlPiece, Piece } from '../dates/pieces.js'
import { strftime } from '../dates/strftime.js'
import { builtInStyle, type DateStyle } from '../dates/styles.js'
import { definitions, type Settings } from '../definitions/settings.js'
import { capitalize, intlFor, intlTag, isKnown, likely } from '../facts.js'
import { NUMBER_FORMATS } from '../numbers/formats.js'
import { symbolsOf } from '../numbers/symbols.js'
import type { LocalizeOptions } from '../options.js'
import type { Locale } from '../types.js'
import type { PortableFormats } from './formats.js'
import { fieldOf, type Layout, patternPieces } from './patterns.js'
import { phrasesOf } from './phrases.js'

/** In the order of `PortableFormats.dates`. */
const VARIANTS: LocalizeOptions[] = [true, false].flatMap((year) =>
  [{}, { time: false }, { seconds: true }, { time: true }].map((time) => ({ ...time, year })),
)

const described = new WeakMap<Locale, { source: unknown; json: string }>()

/** What the client's `l` needs to write as this locale does, as plain JSON. */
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
  const fields: Field[] = []
  const dates = builtInDates(code, style, compile, fields)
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

  const needsFull = [...dates.keys()].filter((name) => dates.get(name)?.flat().includes(undefined))
  for (const name of needsFull) dates.delete(name)
  if (settings.classes?.has(Date) || settings.classes?.has(Object)) dates.clear()
  const tag = tagOf(code)
  return {
    code,
    tag,
    symbols: typeof settings.formats?.get('standard') === 'object' ? undefined : symbolsOf(tag),
    numbers: Object.fromEntries(numbers),
    dates: Object.fromEntries([...dates].map(([name, layouts]) => [name, shortest(layouts)])),
    fields,
    calendar: calendarOf(code) === 'persian' ? 'persian' : undefined,
    phrases: phrasesOf(tag),
    needsFull: needsFull.length ? needsFull : undefined,
    classes: settings.classes?.size ? true : undefined,
  }
}

/** It adds to `fields` those that the layouts share. */
function builtInDates(
  code: string,
  style: DateStyle,
  compile: ReturnType<typeof strftime>,
  fields: Field[],
): Map<string, Layout[]> {
  const calendar = calendarOf(code)
  const share = cached((_key: string, field: Field) => fields.push(field) - 1)
  const intlPiece = cached(
    (_key: string, options: Intl.DateTimeFormatOptions): IntlPiece => ({
      ...options,
      spelled: spell(code, { options })?.map((piece) =>
        Array.isArray(piece) ? share(JSON.stringify(piece), piece) : piece,
      ),
      since: calendar === 'gregory' ? undefined : GREGORIAN_SINCE,
    }),
  )
  const sectionPieces = (section: Section): Layout => {
    if (typeof section === 'string') return patternPieces(section, compile)
    const options = intlOptions(section)
    const months = section & LONG && isGregorian(calendar) ? style.months : undefined
    if (months) return spell(code, { options, months }) ?? [undefined]
    return [intlPiece(JSON.stringify(options), options)]
  }
  const piecesOf = (layout: number): Layout =>
    sectionsOf(layout, style).flatMap((each, at) => [...(at ? [' '] : []), ...sectionPieces(each)])

  function monthPiece(): Piece | undefined {
    if (style.standaloneMonths) return ['getUTCMonth', [...style.standaloneMonths]]
    const options = { month: 'long' } as const
    const write = standaloneMonth(code)
    const capitalized = fieldOf('getUTCMonth', (clock) => capitalize(write(clock), code))
    const plain = fieldOf('getUTCMonth', cldrWriter(code, { options }))
    if (isSame(capitalized, plain)) return intlPiece('month', options)
    return isGregorian(calendar) ? capitalized : undefined
  }

  const dates = new Map<string, Layout[]>()
  for (const [name, layout] of LAYOUTS) {
    const layouts = VARIANTS.map((options) => adjustLayout(layout, options, false))
    dates.set(name, layouts.map(piecesOf))
  }
  // The client knows `human` by its having no layout.
  return dates.set('month', [[monthPiece()]]).set('human', [])
}

const isSame = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other)

/** Cuts a list of layouts down to the part that repeats. */
function shortest(layouts: Layout[]): Piece[][] {
  const period = [1, 4].find((size) =>
    layouts.every((each, at) => isSame(each, layouts[at % size])),
  )
  return layouts.slice(0, period) as Piece[][]
}

function tagOf(code: string): string {
  if (!isKnown(code)) return 'en'
  const { calendar, numberingSystem } = intlFor('DateTimeFormat', {}, code).resolvedOptions()
  // Engines agree on these two wherever Latin or Cyrillic letters are used.
  const isUsual = calendar === 'gregory' && numberingSystem === 'latn'
  if (isUsual && /Latn|Cyrl/.test(`${likely(code).script}`)) return intlTag(code)
  return `${new Intl.Locale(intlTag(code), { calendar, numberingSystem })}`
}
