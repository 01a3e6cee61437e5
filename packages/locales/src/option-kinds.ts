import { cached } from './cache.js'
import { invalidOptions, type LocalizeOptions } from './options.js'

// The kinds of option, as bits, so that one pass tells all that a call has.
export const NUMBER_OPTION = 1
/** Says what a date shows: `dateStyle`, `weekday`. */
export const DATE_FIELD = 2
/** Chooses between 12 and 24 hours. */
export const CLOCK_OPTION = 4
/** Says how a date is written: `calendar`, `numberingSystem`. */
const DATE_MANNER = 8
export const DATE_OPTION = DATE_FIELD | CLOCK_OPTION | DATE_MANNER

const NAMES: [kind: number, names: string][] = [
  [0, 'timeZone now time seconds type width numeric localeMatcher formatMatcher'],
  [
    NUMBER_OPTION,
    'style currency currencyDisplay currencySign unit unitDisplay notation compactDisplay ' +
      'useGrouping signDisplay minimumIntegerDigits minimumFractionDigits maximumFractionDigits ' +
      'minimumSignificantDigits maximumSignificantDigits roundingMode roundingPriority ' +
      'roundingIncrement trailingZeroDisplay',
  ],
  [
    DATE_FIELD,
    'dateStyle timeStyle era year month day weekday dayPeriod hour minute second ' +
      'fractionalSecondDigits timeZoneName',
  ],
  [CLOCK_OPTION, 'hour12 hourCycle'],
  [DATE_MANNER, 'calendar'],
  [DATE_MANNER | NUMBER_OPTION, 'numberingSystem'],
]

/** Equal for names that differ only in case, underscores or the order of their letters. */
const lettersOf = (name: string) => [...name.toLowerCase().replaceAll('_', '')].sort().join('')

/**
 * A name of no kind passes, since template engines and formats of the user's own add theirs. But
 * `timezone` can only be a slip, and would give a wrong time.
 */
const kindOfName = cached((name: string): number => {
  const known = NAMES.find(([, names]) => names.split(' ').includes(name))
  if (known) return known[0]
  const letters = lettersOf(name)
  const meant = NAMES.flatMap(([, names]) => names.split(' ')).find(
    (other) => /[A-Z]/.test(other) && lettersOf(other) === letters,
  )
  if (meant) throw invalidOptions(`there is no option "${name}". Write "${meant}".`)
  return 0
})

function kindOf(name: string, value: unknown): number {
  if (value === undefined || value === null || name === 'timeZone') return 0
  // `year: false` is ours, and `year: 'numeric'` is Intl's.
  return name === 'year' && typeof value === 'boolean' ? 0 : kindOfName(name)
}

/** The sum of the kinds that are among the options. */
export function kindsOf(options: LocalizeOptions): number {
  let kinds = 0
  for (const name in options) kinds |= kindOf(name, options[name as 'unit'])
  return kinds
}

/** The options that are of one of these kinds. */
export function pickOptions<Picked = Intl.DateTimeFormatOptions>(
  options: LocalizeOptions | undefined,
  kinds: number,
): Picked {
  const picked: Record<string, unknown> = {}
  for (const name in options) {
    const value = options[name as 'unit']
    if (kindOf(name, value) & kinds) picked[name] = value
  }
  return picked as Picked
}

/** Throws if an option of one of these kinds is given. */
export function refuseOptions(
  options: LocalizeOptions | undefined,
  kinds: number,
  target: string,
): void {
  const [name] = Object.keys(pickOptions(options, kinds))
  if (name) throw invalidOptions(`"${name}" cannot apply to ${target}.`)
}

/** Whether the options say by themselves how a date looks, so that `standard` has no part in it. */
export function standsAlone(options: LocalizeOptions, kinds: number): boolean {
  if (options.time !== undefined || options.year === false || options.seconds) return false
  // Intl's default has no time of day, so a choice of clock would have nothing to act on.
  return !!(kinds & DATE_FIELD || (kinds & DATE_MANNER && !(kinds & CLOCK_OPTION)))
}
