import { cached } from './cache.js'
import { languageOf, normalizeLocale } from './code.js'
import { definitions, type Settings } from './definitions/settings.js'
import { directionOf, intlFor, isKnown, titleOf, weekStartOf } from './facts.js'
import { localizer } from './localizer.js'
import { foldBigint, type PluralForm, type PluralRule, pluralRule } from './numbers/plural.js'
import type { LocalizeOptions } from './options.js'
import type { Locale as LocaleInterface, Localize } from './types.js'

/** The user's settings, with CLDR's filled in as each is first needed. */
interface State extends Settings {
  localize: Localize
}

/**
 * A private field cannot be read through a Proxy, such as Vue's `reactive`, so the state is behind
 * a hidden property. It is a function, which a Proxy hands on without wrapping what it returns.
 */
const STATE = Symbol('state')

class Locale implements LocaleInterface {
  readonly language: string
  declare readonly [STATE]: () => State

  constructor(readonly code: string) {
    this.language = languageOf(code)
    let state: State
    let source: typeof definitions.settingsOf | undefined
    const current = () => {
      if (source !== definitions.settingsOf) {
        source = definitions.settingsOf
        const settings = source(code)
        const builtIn = localizer(this, settings)
        state = { ...settings, localize: settings.wrap?.(builtIn, this) ?? builtIn }
      }
      return state
    }
    Object.defineProperty(this, STATE, { value: current })
  }

  get title(): string {
    return fact(this, 'title', titleOf)
  }

  get direction(): 'ltr' | 'rtl' {
    return fact(this, 'direction', directionOf)
  }

  get weekStart(): number {
    return fact(this, 'weekStart', weekStartOf)
  }

  get supported(): boolean {
    return fact(this, 'supported', isKnown)
  }

  pluralize(count: number | bigint, type: 'cardinal' | 'ordinal' = 'cardinal'): PluralForm {
    const state = this[STATE]()
    const rule =
      (type === 'ordinal' ? state.ordinal : state.cardinal) ??
      fact(this, type, (code) => cldrRule(code, type))
    return rule(typeof count === 'bigint' ? foldBigint(count) : count)
  }

  localize(value: unknown, format?: string | LocalizeOptions, options?: LocalizeOptions): string {
    const { localize } = this[STATE]()
    return typeof format === 'object'
      ? localize(value, undefined, options ? { ...options, ...format } : (format ?? undefined))
      : localize(value, format, options ?? undefined)
  }

  toString(): string {
    return this.code
  }

  toJSON(): string {
    return this.code
  }
}

/** The regions of a language share its rule and its table, but for Portugal's. */
function cldrRule(code: string, type: Intl.PluralRuleType): PluralRule {
  // The category must suit the number as printed, with all its digits: 1.0001 is not `one`.
  const options = { type, maximumFractionDigits: 20 }
  return pluralRule(intlFor('PluralRules', options, code).resolvedOptions().locale, options)
}

function fact<Key extends keyof State>(
  locale: Locale,
  key: Key,
  find: (code: string) => State[Key],
): NonNullable<State[Key]> {
  const state = locale[STATE]()
  state[key] ??= find(locale.code)
  return state[key] as NonNullable<State[Key]>
}

const localeOf = cached((code: string) => new Locale(code))

/** The locale for a code in any spelling. A code that CLDR does not know gets English rules. */
export function getLocale(code: string | LocaleInterface): LocaleInterface {
  if (code instanceof Locale) return code
  return localeOf(normalizeLocale(code as string) ?? (typeof code === 'string' ? code : 'und'))
}
