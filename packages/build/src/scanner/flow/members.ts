// Reading, writing and listing the properties of any value.
import type { Flow } from './flow.js'
import { publishAs } from './handing.js'
import { readMiss, readNode } from './messages.js'
import { readScoped } from './namespaces.js'
import {
  ANY_TEXT,
  type External,
  HOLDER,
  isForeign,
  isGlobal,
  isOpaque,
  LISTED_KEY,
  LOCALIZE,
  LOCALIZE_NAMES,
  MAYBE_LOCALIZE,
  type Origin,
  PROVIDER,
  type Site,
  type Slot,
  type Structure,
  type Text,
  UNKNOWN,
  type Value,
} from './values.js'

/** What t18n's objects and modules have that leads to no `t`. */
const PLAIN_MEMBERS = new Set(
  `locale locales formats pick safe getLocale setLocale Trans bundle Link usePathname useLocalePath
  localePath alternates generateStaticParams proxy t18n withT18n FileLoader MemoryLoader
  PostgresLoader T18nError Typed Untranslated defineLocale localeChain normalizeLocale
  parseAcceptLanguage systemLocales availableLocales translations`.split(/\s+/),
)
/** These put a `t` on each request, where it is found by its name. */
const MIDDLEWARE = new Set(['i18nMiddleware', 'i18nHandler'])
const PROVIDERS = new Set(['I18nProvider', 'setI18n'])
/** Names that mean t18n's function wherever they come from, since frameworks import them unseen. */
export const SOURCES = new Set(['useI18n', 'getI18n', 'fromBundle', 'I18n'])

const isIndex = (key: string): boolean => /^\d+$/.test(key)

/** The names that `LIBRARIES` has a model for, in whatever package. */
const MODELLED =
  /^(?:(?:use|with)?Translation|(?:use|get)(?:Translations|Messages)|createTranslator|getFixedT|Trans|compile|template|data)$/

/** Makes a slot hold a `t` as soon as it holds something that is not known, or a namesake. */
export function suspect(flow: Flow, slot: Slot, origin: Origin, site: Site): void {
  flow.watch(slot, (value) => {
    if (isOpaque(value) || value === HOLDER) flow.add(slot, flow.root(origin), site)
    else if (value.kind === 'function' && value.params.length && !value.site.module.isBuilt) {
      const isLocal = origin.evidence === 'name' && !origin.isCertain
      flow.leads.namesakes.push({ closure: value, slot, site, isLocal })
    }
  })
}

/** A foreign function by its name, as far as that tells what it does. */
export function foreign(flow: Flow, home: External['home'], name: string): External {
  return flow.external(home, MODELLED.test(name) || SOURCES.has(name) ? name : '')
}

export function read(flow: Flow, from: Value, key: Text, to: Slot, site: Site): void {
  if (key.isWhole && LOCALIZE_NAMES.has(key.text)) {
    if (from.kind === 'holder') return void flow.add(to, LOCALIZE, site)
    if (isOpaque(from)) flow.add(to, MAYBE_LOCALIZE, site)
  }
  if (key === LISTED_KEY) noteListed(flow, from, to, site)
  switch (from.kind) {
    case 'scoped':
      readScoped(flow, from, key, to, site)
      break
    case 'node':
      readNode(flow, from, key, to, site)
      break
    case 'miss':
      readMiss(flow, from, key, to, site)
      break
    case 'object':
      if (from.isContext && key.text !== 'Provider') flow.escape(from, site)
      readObject(flow, from, key, to, site)
      break
    case 'external':
      flow.add(to, memberOf(flow, from, key), site)
      // What is not found may be a wrapper of `t`. A module of that kind is no `t` itself.
      if (from.home === 'unresolved') readNode(flow, flow.root(flow.leads.guess), key, to, site)
      break
    case 'holder': {
      if (key.isWhole && PROVIDERS.has(key.text)) return void flow.add(to, PROVIDER, site)
      if (key.isWhole && MIDDLEWARE.has(key.text)) {
        flow.escape(from, site)
        return void flow.add(to, UNKNOWN, site)
      }
      const isT = key.isWhole && flow.names.has(key.text)
      if (isT || !key.isWhole) flow.add(to, flow.root(flow.ours), site)
      if (!isT) flow.add(to, key.isWhole && PLAIN_MEMBERS.has(key.text) ? UNKNOWN : HOLDER, site)
      return
    }
    default:
      // `render.call(…)` and `render.bind(…)` are not followed.
      flow.escape(from, site)
      flow.add(to, key.text === 'getFixedT' ? foreign(flow, 'package', key.text) : UNKNOWN, site)
  }
}

function noteListed(flow: Flow, from: Value, to: Slot, site: Site): void {
  const note = (value: Value) => isOpaque(value) && flow.leads.listed.push([to, site])
  if (from.kind !== 'object') note(from)
  else if (from.length === undefined) flow.watch(from.others, note)
}

function memberOf(flow: Flow, from: External, key: Text): Value {
  const { home, name } = from
  if (isForeign(from)) return foreign(flow, home, key.isWhole ? key.text : '')
  if (key.isWhole && SOURCES.has(key.text)) return HOLDER
  if (home === 'made') return foreign(flow, home, key.text === 'getFixedT' ? key.text : '')
  if (!key.isWhole || name.includes('.')) return UNKNOWN
  if (key.text === 'default' && !name) return flow.external(home, '')
  return flow.external(home, name ? `${name}.${key.text}` : key.text)
}

function readObject(flow: Flow, object: Structure, key: Text, to: Slot, site: Site): void {
  if (!key.isWhole) return void flow.copy(flow.allOf(object), to, site)
  const isArray = object.length !== undefined
  if (isArray && key.text === 'length') return void flow.add(to, ANY_TEXT, site)
  if (isArray ? !isIndex(key.text) : key.text in Object.prototype) {
    flow.escape(object, site)
    flow.add(to, UNKNOWN, site)
  }
  const take = (value: Value) => flow.add(to, value, site)
  flow.watch(flow.property(object, key.text), take)
  flow.watch(object.others, take)
  if (!LOCALIZE_NAMES.has(key.text)) return
  flow.watch(to, (value) => {
    if (isOpaque(value) || value === HOLDER) flow.add(to, MAYBE_LOCALIZE, site)
  })
}

export function write(flow: Flow, target: Value, key: Text, from: Slot, site: Site): void {
  if (isGlobal(target)) return void publishAs(flow, key.text, from, site)
  if (target.kind !== 'object')
    return void flow.escapeUnder(key.isWhole ? key.text : '', from, site)
  const { length } = target
  const isKnown = key.isWhole && (length === undefined || Number(key.text) < length)
  flow.addKey(target, isKnown ? flow.text(key.text, { isLoose: true }) : ANY_TEXT)
  const to = isKnown ? flow.property(target, key.text) : target.others
  flow.watch(from, (value) => {
    flow.handOver(value, to, site, target.isModule)
    // `this` is not followed, so a method may do anything with its object.
    if (value.kind === 'function' && value.traits.usesThis && !target.isModule)
      flow.escape(target, site)
  })
}

export function spread(
  flow: Flow,
  from: Value,
  target: Structure,
  site: Site,
  skipsDefault = false,
): void {
  if (from.kind === 'object') {
    flow.watch(from.keys, (key) => {
      if (key.kind !== 'text' || (skipsDefault && key.text === 'default')) return
      write(flow, target, key, key.isWhole ? flow.property(from, key.text) : from.others, site)
    })
  } else if (from.kind === 'scoped' && from.inner) {
    write(flow, target, flow.text('t'), flow.slotOf(from.inner, site), site)
    flow.writeUnknown(target)
  } else if (from.kind === 'holder') {
    write(flow, target, flow.text('t'), flow.slotOf(flow.root(flow.ours), site), site)
    if (target.isModule) flow.add(target.others, HOLDER, site)
    else {
      write(flow, target, flow.text('l'), flow.slotOf(LOCALIZE, site), site)
      write(flow, target, flow.text('catalog'), flow.slotOf(HOLDER, site), site)
    }
    flow.writeUnknown(target)
  } else if (from.kind !== 'text' || from.text || !from.isWhole) {
    if (from.kind === 'node') flow.usage.keep(from.node, from.origin, site, 'listed')
    flow.writeUnknown(target)
  }
}

/** What iteration gives: every item, or the one at an index. */
export function readItems(flow: Flow, from: Value, to: Slot, site: Site, index?: number): void {
  if (from.kind === 'object' && from.length !== undefined) {
    readObject(flow, from, index === undefined ? ANY_TEXT : flow.text(String(index)), to, site)
    return
  }
  if (from.kind === 'scoped' && from.inner) {
    readScoped(flow, from, index === undefined ? ANY_TEXT : flow.text(String(index)), to, site)
    return
  }
  flow.escape(from, site)
  flow.add(to, UNKNOWN, site)
}

export function readKeys(flow: Flow, from: Value, to: Slot, site: Site): void {
  if (from.kind === 'object') {
    flow.watch(from.keys, (key) => flow.add(to, key === ANY_TEXT ? LISTED_KEY : key, site))
    return
  }
  if (from.kind === 'node') flow.usage.keep(from.node, from.origin, site, 'listed')
  flow.add(to, isOpaque(from) ? LISTED_KEY : ANY_TEXT, site)
}
