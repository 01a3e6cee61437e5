// One catalog, written in each syntax. A text has `«name»` for a variable, `«#»` for the count,
// `«@key»` for another message, and `«date d»` or `«number n»` for a formatted value.
import { Typed } from 't18n'

/** A plural as its syntax's own library would write it. */
export class Plural {
  constructor(forms) {
    this.forms = forms
  }
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]))

const icuPlural = (forms) =>
  `{count, plural, ${Object.entries(forms)
    .map(([name, text]) => `${name} {${text}}`)
    .join(' ')}}`

const T18N = {
  variable: (name) => `%{${name}}`,
  count: '%{count}',
  reference: (key) => `%{.${key}}`,
  date: (name) => `%{${name}|datetime:"medium"}`,
  number: (name) => `%{${name}|number}`,
  plural: (key, forms) => ({ [key]: new Typed('pl', forms) }),
}

const ICU = {
  syntax: 'icu',
  variable: (name) => `{${name}}`,
  count: '#',
  date: (name) => `{${name}, date, medium}`,
  number: (name) => `{${name}, number}`,
  plural: (key, forms) => ({ [key]: icuPlural(forms) }),
  hasInlineForms: true,
}

export const DIALECTS = {
  t18n: T18N,
  icu: ICU,
  i18next: {
    syntax: 'i18next',
    variable: (name) => `{{${name}}}`,
    count: '{{count}}',
    reference: (key) => `$t(${key})`,
    date: (name) => `{{${name}, datetime(dateStyle: medium)}}`,
    number: (name) => `{{${name}, number}}`,
    plural: (key, forms) =>
      Object.fromEntries(Object.entries(forms).map(([name, text]) => [`${key}_${name}`, text])),
  },
  rails: {
    syntax: 'rails',
    variable: T18N.variable,
    count: T18N.count,
    plural: (key, forms) => ({ [key]: forms }),
  },
  vue: {
    syntax: 'vue',
    variable: ICU.variable,
    count: '{count}',
    reference: (key) => `@:{'${key}'}`,
    plural: (key, { one, other }) => ({ [key]: `${one} | ${other}` }),
    hasInlineForms: true,
  },
  po: {
    variable: (name) => `%(${name})s`,
    count: '%(count)d',
    plural: (key, forms) => ({ [key]: new Plural(forms) }),
    isPo: true,
  },
  'po with icu': { ...ICU, isPo: true },
}

/** A neutral text in a dialect. */
export function spell(text, dialect) {
  return text.replace(/«(@|date |number )?([^»]+)»/g, (_, kind, name) => {
    if (name === '#') return dialect.count
    return dialect[kind === '@' ? 'reference' : (kind?.trim() ?? 'variable')](name)
  })
}

function inDialect(value, dialect) {
  const convert = (each) => inDialect(each, dialect)
  if (typeof value === 'string') return spell(value, dialect)
  if (value instanceof Typed) return new Typed(value.tag, convert(value.value))
  if (Array.isArray(value)) return value.map(convert)
  const parts = Object.entries(value).map(([key, child]) =>
    child instanceof Plural
      ? dialect.plural(key, mapValues(child.forms, convert))
      : { [key]: convert(child) },
  )
  return Object.assign({}, ...parts)
}

function toYaml(value) {
  if (typeof value === 'string') return JSON.stringify(value)
  if (value instanceof Typed) return `!!${value.tag} ${toYaml(value.value)}`
  if (Array.isArray(value)) return `[${value.map(toYaml).join(', ')}]`
  const pairs = Object.entries(value).map(([key, child]) => `${toYaml(key)}: ${toYaml(child)}`)
  return `{ ${pairs.join(', ')} }`
}

const RULES = {
  ru: 'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2);',
}

function toPo(messages, code) {
  const entries = Object.entries(messages).map(([key, value]) => {
    if (!(value instanceof Plural)) return `msgid "${key}"\nmsgstr ${JSON.stringify(value)}`
    const texts = Object.values(value.forms).slice(0, code === 'ru' ? 3 : 2)
    const forms = texts.map((text, index) => `msgstr[${index}] ${JSON.stringify(text)}`)
    return `msgid "${key}"\nmsgid_plural "${key}s"\n${forms.join('\n')}`
  })
  const rule = RULES[code] ?? 'nplurals=2; plural=(n != 1);'
  return [`msgid ""\nmsgstr "Plural-Forms: ${rule}\\n"`, ...entries].join('\n\n')
}

/** The files of `{ en: messages }` in a dialect. */
export function filesOf(locales, dialect) {
  const files = Object.entries(locales).map(([code, messages]) => {
    const own = inDialect(messages, dialect)
    return dialect.isPo ? [`${code}.po`, toPo(own, code)] : [`${code}.yml`, toYaml(own)]
  })
  return Object.fromEntries(files)
}
