// The messages that every library gets, in a neutral form: `{ key, kind, texts }`, where each
// locale's text is a string with `{name}` placeholders or, for a plural, one for each CLDR category.
import { seeded } from './random.js'

const ALPHABETS = {
  en: 'etaoinshrdlucmwf',
  de: 'enisratdhulcgmäü',
  fr: 'esaitnrulodcmpéè',
  pl: 'aioeznrwstcykdłę',
  ru: 'оеаинтсрвлкмдпуя',
  es: 'eaosrnidlctumpñó',
  it: 'eaionlrtscdupmàù',
  nl: 'enatirodslgvhkmë',
  pt: 'aeosridmntcuçãõê',
  uk: 'оаніивтерсклудмї',
}

export const MANY_LOCALES = Object.keys(ALPHABETS)
export const LOCALES = MANY_LOCALES.slice(0, 5)

const KEYS_PER_SECTION = 50

/** Of every 25 messages. An `untranslated` one is static, and only English has it. */
const KINDS = Object.entries({ static: 15, variable: 5, pair: 2, plural: 2, untranslated: 1 })
const CYCLE = KINDS.flatMap(([kind, share]) => Array(share).fill(kind))

function textWriter(locale) {
  const random = seeded(MANY_LOCALES.indexOf(locale) + 1)
  const alphabet = ALPHABETS[locale]
  const letter = () => alphabet[random(alphabet.length)]
  const word = () => Array.from({ length: 3 + random(6) }, letter).join('')
  const words = (count) => Array.from({ length: count }, word).join(' ')
  const { pluralCategories } = new Intl.PluralRules(locale).resolvedOptions()
  return {
    static: () => words(2 + random(5)),
    untranslated: () => (locale === 'en' ? words(4) : undefined),
    variable: () => `${words(2)} {name} ${words(2)}`,
    pair: () => `${words(1)} {name} ${words(2)} {place} ${words(1)}`,
    plural() {
      const lead = words(2)
      return Object.fromEntries(pluralCategories.map((form) => [form, `${lead} {count} ${word()}`]))
    },
  }
}

export function createMessages(size, locales = LOCALES) {
  const writers = locales.map((locale) => [locale, textWriter(locale)])
  return Array.from({ length: size }, (_, index) => {
    const kind = CYCLE[index % CYCLE.length]
    return {
      key: `section${Math.floor(index / KEYS_PER_SECTION)}.message${index}`,
      kind,
      texts: Object.fromEntries(writers.map(([locale, writer]) => [locale, writer[kind]()])),
    }
  })
}

/** 50 messages from all over the catalog, in the same mix of kinds as the whole. */
export function pageOf(messages) {
  const cycles = messages.length / CYCLE.length
  return Array.from({ length: 50 }, (_, index) => {
    const cycle = Math.floor((index * cycles) / 50)
    return messages[cycle * CYCLE.length + (index % CYCLE.length)]
  })
}

export function firstOfKind(messages, kind) {
  return pageOf(messages).find((message) => message.kind === kind)
}

export function argumentsOf({ kind }) {
  return { variable: ['name'], pair: ['name', 'place'], plural: ['count'] }[kind] ?? []
}

/** The text that every library must give, worked out with nothing but Intl. */
export function expectedText({ kind, texts }, locale, input) {
  const text = texts[locale] ?? texts.en
  if (kind !== 'plural') return text.replace(/\{(\w+)\}/g, (_, name) => input[name])
  const form = text[new Intl.PluralRules(locale).select(input.count)]
  return form.replace('{count}', input.count.toLocaleString(locale))
}
