import { lineage, normalizeLocale } from '../code.js'
import { getLocale } from '../locale.js'
import type { PluralRule } from '../numbers/plural.js'
import type { Locale } from '../types.js'
import { checkFormat, isPart, withOwnFormats } from './formats.js'
import {
  type Class,
  type ClassFormats,
  checkOverrides,
  invalidOverride,
  type LocaleOverrides,
  type NamedFormat,
} from './overrides.js'
import { definitions, type Settings } from './settings.js'

interface Definition {
  settings: Settings
  formats: Map<string, NamedFormat>
  classes: Map<Class, ClassFormats>
}

const defined = new Map<string, Definition>()

/**
 * Adds a locale or changes one, at once and for the whole process. Its children (`en-US` for `en`)
 * inherit all but the title. A later call adds to an earlier one.
 */
export function defineLocale(code: string | Locale, overrides: LocaleOverrides): Locale {
  const normal = normalizeLocale(String(code))
  if (!normal) throw invalidOverride(String(code), 'the code must look like "en" or "pt-BR"')
  checkOverrides(normal, overrides)
  defined.set(normal, merge([defined.get(normal), toDefinition(normal, overrides)]))
  definitions.settingsOf = (wanted) => settingsOf(wanted)
  return getLocale(normal)
}

function toDefinition(code: string, overrides: LocaleOverrides): Definition {
  const { formats = {}, classes = [], pluralize, ordinal, ...plain } = overrides
  const settings: Settings = {
    ...plain,
    supported: true,
    standaloneMonths: plain.standaloneMonths ?? plain.months,
    cardinal: pluralize && checkedRule(code, 'pluralize', pluralize),
    ordinal: ordinal && checkedRule(code, 'ordinal', ordinal),
  }
  for (const [name, format] of Object.entries(formats)) {
    checkFormat(code, name, format)
    if (isPart(name)) settings[name] = format as string
  }
  return {
    settings: Object.fromEntries(Object.entries(settings).filter(([, set]) => set !== undefined)),
    formats: new Map(Object.entries(formats)),
    classes: new Map(classes),
  }
}

/** A form that no message can have would otherwise fall to `other` without a word. */
function checkedRule(code: string, name: string, rule: PluralRule): PluralRule {
  const forms = new Set(['zero', 'one', 'two', 'few', 'many', 'other', 'n'])
  return (count) => {
    const form = rule(count)
    if (typeof form === 'number' || forms.has(form)) return form
    const remedy = `It must give ${[...forms].join(', ')} or a number`
    throw invalidOverride(code, `${name} gave ${String(form)} for ${count}. ${remedy}`)
  }
}

/** Later definitions win. */
function merge(list: (Definition | undefined)[]): Definition {
  const present = list.filter((definition) => definition !== undefined)
  return {
    settings: Object.assign({}, ...present.map(({ settings }) => settings)),
    formats: new Map(present.flatMap(({ formats }) => [...formats])),
    classes: new Map(present.flatMap(({ classes }) => [...classes])),
  }
}

function settingsOf(code: string): Settings {
  if (!normalizeLocale(code)) return {}
  const family = lineage(code).reverse()
  const { settings, formats, classes } = merge(family.map((member) => defined.get(member)))
  // A language menu needs en and en-US to keep different titles.
  settings.title = defined.get(code)?.settings.title
  if (formats.size || classes.size) {
    settings.formats = formats
    settings.classes = classes
    settings.wrap = (builtIn, locale) => withOwnFormats(formats, classes, builtIn, locale)
  }
  return settings
}
