import { directivesOf } from '../dates/tokens.js'
import { DATE_FIELD, kindsOf, NUMBER_OPTION, standsAlone } from '../option-kinds.js'
import { unknownFormat } from '../options.js'
import type { Locale, Localize } from '../types.js'
import { isDate, isDecimal, isNumber } from '../values.js'
import {
  type Class,
  type ClassFormats,
  invalidOverride,
  isRecord,
  type NamedFormat,
} from './overrides.js'

/** The patterns that the built-in formats are put together from. */
export const PARTS = ['date', 'longDate', 'time'] as const

export function isPart(name: string): name is (typeof PARTS)[number] {
  return (PARTS as readonly string[]).includes(name)
}

export function checkFormat(code: string, name: string, format: unknown): void {
  const refuse = (problem: string, cause?: unknown) =>
    invalidOverride(code, `the format "${name}" ${problem}`, cause)
  if (isPart(name) && typeof format !== 'string') throw refuse('must be a strftime pattern')
  if (typeof format === 'string') {
    if (!format.includes('%')) throw refuse('must be a strftime pattern, such as "%d.%m.%Y"')
    if (isPart(name) && directivesOf(format).some((directive) => /[cxX]/.test(directive))) {
      throw refuse('cannot use %c, %x or %X, which are made from it')
    }
  } else if (isRecord(format)) {
    try {
      new Intl.NumberFormat('en', format)
    } catch (cause) {
      throw refuse(`has options that Intl.NumberFormat refuses: ${(cause as Error).message}`, cause)
    }
  } else if (typeof format !== 'function') {
    throw refuse('must be a strftime pattern, options for Intl.NumberFormat or a function')
  }
}

/** Tries the user's classes, then the user's named formats, then what is built in. */
export function withOwnFormats(
  formats: Map<string, NamedFormat>,
  classes: Map<Class, ClassFormats>,
  builtIn: Localize,
  locale: Locale,
): Localize {
  const byPrototype = new Map([...classes].map(([type, own]) => [type.prototype, own]))

  function classFormats(value: unknown): ClassFormats | undefined {
    if (typeof value !== 'object' || !value) return
    const prototype = Object.getPrototypeOf(value)
    return byPrototype.get(prototype) ?? classFormats(prototype)
  }

  return (value, format, options) => {
    const name = format ?? 'standard'
    const own = classFormats(value)
    if (own) {
      const byName = typeof own === 'function' ? { standard: own } : own
      const write = Object.hasOwn(byName, name) && byName[name]
      if (write) return String(write(value, options ?? {}, locale))
      if (!isDate(value))
        throw unknownFormat(name, `${Object.keys(byName).join(', ')} for this class`)
    }

    const named = formats.get(name)
    // A function named `standard` is for dates. It must not take over each number in each message.
    if (typeof named === 'function' && (name !== 'standard' || isDate(value))) {
      return String(named(value, options ?? {}, locale))
    }
    const kinds = named && options ? kindsOf(options) : 0
    // Options such as `dateStyle` are a format in themselves, and so replace the default one.
    if (
      !format &&
      kinds & DATE_FIELD &&
      (typeof named === 'object' || standsAlone(options ?? {}, kinds))
    ) {
      return builtIn(value, format, options)
    }
    const isNumeric = isNumber(value) || ((format || kinds & NUMBER_OPTION) && isDecimal(value))
    if (typeof named === 'object' && isNumeric) {
      return builtIn(value, 'standard', { ...named, ...options })
    }
    const isPattern = typeof named === 'string' && !isNumeric && (format || isDate(value))
    // The built-in `date` and `time` already use their patterns, and honour `year` and `seconds`.
    if (isPattern && name !== 'date' && name !== 'time') return builtIn(value, named, options)
    return builtIn(value, format, options)
  }
}
