// What the code asks of `l`, so that a build brings strftime and rare options only if they are used.
import type { FormatUse } from '../client/format-kinds.js'
import type { Usage } from './flow/usage.js'
import type { Slot, Structure, Value } from './flow/values.js'
import type { Place } from './module.js'

/** A call of `l` that may need the extra `formats`. */
export interface FormatNeed extends Place {
  /** Set if the scanner cannot tell: why, in a sentence with the remedy. */
  reason?: string
}

/** The names of the formats that the client can write by itself. */
export interface PortableNames {
  numbers: ReadonlySet<string>
  dates: ReadonlySet<string>
}

const ADJUSTMENTS = /^(time|seconds|year)$/
const HARMLESS = /^(timeZone|now)$/
const CALENDAR = /^(calendar|numberingSystem)$/
const DATE_FIELD = /(Style|^era|^year|^month|day|^hour|^minute|^second|Name)$/

const LOST = 'l goes where it cannot be followed. Pass it as a property named l.'
const UNKNOWN_FORMAT = 'The format of l is worked out at run time. Write out those that it may be.'
const UNKNOWN_OPTIONS = 'The options of a date are worked out at run time. Write them out.'

const valuesOf = (slot?: Slot): Value[] => slot?.values ?? []

/** The options of an object, with `year: false` told from Intl's `year`. Undefined if not known. */
function optionsOf({
  keys,
  properties,
}: Structure): { adjusts: boolean; others: string[] } | undefined {
  const found = { adjusts: false, others: [] as string[] }
  for (const key of keys.values) {
    if (key.kind !== 'text' || !key.isWhole) return
    const isText = (value: Value) => value.kind === 'text' && value.isWhole && !value.isNumber
    const isField = key.text === 'year' && valuesOf(properties.get('year')).some(isText)
    if (ADJUSTMENTS.test(key.text) && !isField) found.adjusts = true
    else if (!HARMLESS.test(key.text)) found.others.push(key.text)
  }
  return found
}

/** True if the call needs the full formatter, or the reason why it might. */
function judge([, second, third]: Slot[], names: PortableNames): boolean | string {
  const formats: string[] = []
  const options = [...valuesOf(third)]
  for (const value of valuesOf(second)) {
    if (value.kind === 'object') options.push(value)
    else if (value.kind === 'text' && value.isWhole) formats.push(value.text)
    else if (value.kind !== 'function' && value.kind !== 'localize') return UNKNOWN_FORMAT
  }
  if (formats.some((name) => !names.numbers.has(name) && !names.dates.has(name))) return true

  const isNamedDate = formats.some((name) => names.dates.has(name))
  if (formats.length && !isNamedDate) return false
  for (const value of options) {
    const known = value.kind === 'object' && optionsOf(value)
    if (!known) return UNKNOWN_OPTIONS
    const { adjusts, others } = known
    if (others.length && (isNamedDate || adjusts)) return true
    const hasFields = others.some((name) => DATE_FIELD.test(name))
    const isForDates = others.some((name) => /^(hour12|hourCycle|dayPeriod|fractionalS)/.test(name))
    if (
      !hasFields &&
      (isForDates || (others.length > 1 && others.every((name) => CALENDAR.test(name))))
    )
      return true
  }
  return false
}

export function formatNeeds({ formatCalls }: Usage, names: PortableNames): FormatNeed[] {
  const needs = new Map<string, FormatNeed>()
  for (const { site, args } of formatCalls) {
    const verdict = args ? judge(args, names) : LOST
    if (!verdict) continue
    const reason = verdict === true ? undefined : verdict
    needs.set(`${site.module.file} ${site.at}`, { ...site.module.place(site.at), reason })
  }
  return [...needs.values()]
}

/** The formats that one call may name, and whether it has options. */
function usesOf([, second, third]: Slot[]): FormatUse[] {
  const hasOptions = !!third
  // An argument with no known value may be anything.
  if (!second?.values.length) return [{ format: second && null, hasOptions }]
  const uses = second.values.map((value): FormatUse => {
    if (value.kind === 'object') return { hasOptions: true }
    return { format: value.kind === 'text' && value.isWhole ? value.text : null, hasOptions }
  })
  // A variable may also be undefined, which the scanner does not follow.
  return [...uses, { hasOptions }]
}

export function formatUses({ formatCalls }: Usage): FormatUse[] {
  return formatCalls.flatMap(({ args }) => (args ? usesOf(args) : [{ format: null }]))
}
