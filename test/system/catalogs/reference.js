// What real catalogs hold, by their own libraries' parsers and by Intl, with no code of t18n's.
import { readFileSync } from 'node:fs'
import { parse, TYPE } from '@formatjs/icu-messageformat-parser'
import { compile, createCoreContext, translate } from '@intlify/core'
import { po } from 'gettext-parser'

/** A file's texts by dotted path. `contexts` has the paths that involve a msgctxt. */
export function readTexts(file, isSource) {
  const texts = Object.assign(new Map(), { contexts: new Set() })
  const add = (tree, above) => {
    for (const [key, value] of Object.entries(tree)) {
      if (typeof value === 'string') texts.set(above + key, value)
      else add(value, `${above}${key}.`)
    }
  }
  if (file.endsWith('.json')) add(JSON.parse(readFileSync(file, 'utf8')), '')
  else {
    const entries = Object.values(po.parse(readFileSync(file)).translations).flatMap(Object.values)
    for (const { msgctxt, msgid, msgstr } of entries) {
      const [path, text] = [
        msgctxt ? `${msgctxt}.${msgid}` : msgid,
        msgstr[0] || (isSource && msgid),
      ]
      if (msgid && text) texts.set(path, text)
      if (msgctxt) texts.contexts.add(msgid)
    }
  }
  return texts
}

const noFacts = () => ({ names: new Set(), shown: new Set(), tags: new Set(), plurals: [] })

function factsOfElements(elements, count, facts = noFacts()) {
  for (const { type, value, children, options } of elements) {
    if (type === TYPE.literal) continue
    if (type === TYPE.pound) facts.shown.add(count)
    else if (type === TYPE.tag) {
      facts.tags.add(value.replace(/^n(?=\d)/, ''))
      factsOfElements(children, count, facts)
    } else facts.names.add(value)
    if (!options && type !== TYPE.pound && type !== TYPE.tag) facts.shown.add(value)
    const counted = type === TYPE.plural ? value : count
    const forms = Object.entries(options ?? {}).map(([key, form]) => {
      factsOfElements(form.value, counted, facts)
      return [key, factsOfElements(form.value, counted)]
    })
    if (type === TYPE.plural)
      facts.plurals.push({ name: value, keys: Object.keys(options), forms: new Map(forms) })
  }
  return facts
}

/** The arguments, tags and plurals of an ICU text. FormatJS needs Lingui's tags respelled. */
export function icuFacts(text) {
  const respelled = text
    .replace(/'(?=<\/?\d)/g, '’')
    .replace(/<(\/?)(\d)/g, '<$1n$2')
    .replace(/<(\w+) ?\/>/g, '<$1></$1>')
  return factsOfElements(parse(respelled, { requiresOtherClause: false }))
}

/** The same of a vue-i18n text, found by running it and watching what it asks for. */
export function vueFacts(text) {
  const context = createCoreContext({
    locale: 'en',
    messageCompiler: compile,
    warnHtmlMessage: false,
  })
  const facts = noFacts()
  const watch = (form) => {
    const own = noFacts()
    const ask = (name) => {
      for (const each of [facts, own])
        for (const set of [each.names, each.shown]) set.add(String(name))
      return ''
    }
    const runtime = { named: ask, list: ask, interpolate: String, linked: () => '', type: 'text' }
    compile(form, { ...context, key: form })({ ...runtime, normalize: (parts) => parts.join('') })
    return own
  }
  const forms = text.split('|').map((form, at) => [String(at + 1), watch(form.trim() || ' ')])
  if (forms.length > 1) {
    // Which of the forms the library ever shows.
    const messages = { en: { text: forms.map(([key]) => key).join('|') } }
    const counting = createCoreContext({ locale: 'en', messages })
    const chosen = new Set(
      COUNTS.filter(Number.isInteger).map((count) => translate(counting, 'text', count)),
    )
    facts.plurals.push({ keys: forms.map(([key]) => key), forms: new Map(forms), chosen })
  }
  return { ...facts, isCounted: forms.length > 1 }
}

const COUNTS = [...Array(202).keys(), 1.5, 1_000_000]

const rules = new Map()

function categoryOf(locale, count) {
  if (!rules.has(locale)) rules.set(locale, new Intl.PluralRules(locale))
  return rules.get(locale).select(count)
}

function countsOf({ keys }, locale, key) {
  const formOf = (count) =>
    [`=${count}`, categoryOf(locale, count), 'other'].find((each) => keys.includes(each))
  return COUNTS.filter((count) => formOf(count) === key)
}

const isCount = ({ isCounted }, name) => isCounted && (name === 'n' || name === 'count')
const formIn = (message) =>
  /^(?:The form "([^"]+)"|Form (\d))/.exec(message)?.slice(1).find(Boolean)

/** The facts of the form that a finding names, or else of the whole text. */
function subjectsOf(own, message) {
  const key = formIn(message)
  return key ? own.plurals.flatMap(({ forms }) => forms.get(key) ?? []) : [own]
}

/** What a finding lists after some words. Its key may have the same signs, so it is read from the end. */
function listedAfter(words, message, pattern) {
  const start = message.lastIndexOf(words)
  const list = start < 0 ? '' : message.slice(start + words.length).split(/ and |, which|\. /)[0]
  return Array.from(list.matchAll(pattern), ([, name]) => name)
}

/** By code, whether a finding is true of a key: `own` and `original` are the facts of its texts. */
export const VERDICTS = {
  MISSING_KEY: ({ own, original, inherited }) => !!original && !own && inherited === undefined,
  EXTRA_KEY: ({ own, original }) => !!own && !original,
  EMPTY_TRANSLATION({ text, own, locale }, message) {
    const key = formIn(message)
    if (!key) return text.trim() === ''
    const isShown = (plural) => countsOf(plural, locale, key).some(Number.isInteger)
    return text.includes(`${key} {}`) && own.plurals.some(isShown)
  },
  UNKNOWN_PLACEHOLDER: ({ own, original }) =>
    !!original &&
    [...(own?.names ?? [])].some((name) => !original.names.has(name) && !isCount(original, name)),
  MISSING_PLACEHOLDER({ own, original }, message) {
    const names = listedAfter(' leaves out ', message, /\{(\w+)/g)
    const lacks = ({ shown }) => names.every((name) => original.shown.has(name) && !shown.has(name))
    return names.length > 0 && subjectsOf(own, message).some(lacks)
  },
  TAG_MISMATCH({ own, original }, message) {
    const [left, lacking, added] = [' leaves out ', ' lacks ', ' adds '].map((words) =>
      listedAfter(words, message, /<(\w+)>/g),
    )
    const differs = ({ tags }) =>
      [...left, ...lacking].every((tag) => original.tags.has(tag) && !tags.has(tag)) &&
      added.every((tag) => tags.has(tag) && !original.tags.has(tag))
    return [left, lacking, added].flat().length > 0 && subjectsOf(own, message).some(differs)
  },
  MISSING_PLURAL_FORM({ own, locale }, message) {
    const named = Array.from(message.matchAll(/ (zero|one|two|few|many) \((\d+)/g))
    const lacks = (plural) =>
      named.every(
        ([, category, count]) =>
          categoryOf(locale, +count) === category &&
          countsOf(plural, locale, 'other').includes(+count),
      )
    return named.length > 0 && own.plurals.some(lacks)
  },
  UNUSED_PLURAL_FORM: ({ own, locale }) =>
    !!own?.plurals.some((plural) =>
      plural.keys.some((key) =>
        plural.chosen
          ? !plural.chosen.has(key)
          : key !== 'other' && !countsOf(plural, locale, key).length,
      ),
    ),
  COUNT_NOT_SHOWN: ({ own, locale }, message) =>
    own.plurals.some(
      (plural) =>
        plural.forms.get(formIn(message))?.shown.size === 0 &&
        countsOf(plural, locale, formIn(message)).filter(Number.isInteger).length > 1,
    ),
}
