// The functions of other packages whose effect is known by their name.
import { eachProperty, expose, publish } from './handing.js'
import { type Call, compile, type Model, table } from './known.js'
import { callScoped, optionIn, prefixesOf } from './namespaces.js'
import { ANY_TEXT, asText, isOpaque, type Scoped, Slot, UNKNOWN } from './values.js'

/** Gives the top of the catalog to a slot of prefixes that may have been given nothing. */
function orTop({ flow, site }: Call, given: Slot, prefixes: Slot): Slot {
  flow.leads.prefixes.push([prefixes, site])
  // `undefined` is not followed, and a parameter that has a text may be left out as well.
  flow.watch(given, (value) => {
    if (value.kind === 'text' && value.isLoose) flow.add(prefixes, flow.text(''), site)
  })
  return prefixes
}

/** The starts of the paths below some dotted paths. */
function below(call: Call, paths: Slot): Slot {
  const { flow, site } = call
  const prefixes = new Slot()
  flow.watch(paths, (value) => {
    const { text, isWhole } = asText(value)
    flow.add(prefixes, flow.text(text && isWhole ? `${text}.` : text, { isWhole }), site)
  })
  return orTop(call, paths, prefixes)
}

function scoped({ flow, site }: Call, prefixes: Slot): Scoped {
  flow.usage.trace?.scopes.push({ prefixes, site })
  return { kind: 'scoped', prefixes, origin: { evidence: 'other', isCertain: true } }
}

/** The `t` of i18next for a namespace and a `keyPrefix`. */
function fixed(call: Call, namespaces = new Slot(), keyPrefix = new Slot()): Scoped {
  const { flow, site } = call
  const prefixes = new Slot()
  const inner = below(call, keyPrefix)
  const outer = orTop(call, namespaces, prefixesOf(flow, namespaces, site))
  flow.watch(outer, (first) => {
    const start = asText(first)
    if (!start.isWhole) return flow.add(prefixes, ANY_TEXT, site)
    flow.watch(inner, (second) => {
      const end = asText(second)
      flow.add(prefixes, flow.text(start.text + end.text, end), site)
      flow.usage.trace?.join(prefixes, [outer, start], [inner, end])
    })
  })
  return scoped(call, prefixes)
}

const useTranslation: Model = (call) => {
  const { flow, args, to, site } = call
  const keyPrefix = optionIn(flow, args.slice(1), 'keyPrefix', site)
  flow.watch(args[1] ?? new Slot(), (value) => isOpaque(value) && flow.add(keyPrefix, value, site))
  const inner = fixed(call, args[0], keyPrefix)
  flow.add(to, { ...inner, inner }, site)
}

/** next-intl takes a path, or an object with a `namespace`. */
const useTranslations: Model = (call) => {
  const { flow, args, to, site } = call
  const paths = optionIn(flow, args, 'namespace', site)
  flow.watch(args[0] ?? new Slot(), (value) => {
    if (value.kind !== 'object') flow.add(paths, value, site)
  })
  flow.add(to, { ...scoped(call, below(call, paths)), isConfined: true }, site)
}

/** `<Trans i18nKey="title" ns="cart" t={t} />` */
const trans: Model = (call) => {
  const { flow, args, to, site } = call
  const [props = new Slot()] = args
  const { prefixes } = fixed(call, optionIn(flow, [props], 'ns', site))
  flow.watch(optionIn(flow, [props], 't', site), (t) => {
    if (t.kind === 'scoped') flow.copy(t.prefixes, prefixes, site)
    else flow.add(prefixes, ANY_TEXT, site)
  })
  const [keys, context] = [new Slot(), new Slot()]
  flow.watch(props, (value) => {
    if (value.kind !== 'object') return flow.escape(value, site)
    flow.copy(flow.property(value, 'i18nKey'), keys, site)
    flow.copy(value.others, keys, site)
    // Without that prop the text in the element is its key.
    flow.leads.required.push([keys, (unknown) => flow.add(keys, unknown, site)])
    eachProperty(flow, value, (key, slot) => {
      if (key !== 't') flow.escapeAll(slot, site)
      if (key === 'context') flow.add(context, UNKNOWN, site)
      // With this prop it is t18n's own, which names no key.
      if (key === 'of') flow.add(keys, flow.text('', { isLoose: true }), site)
    })
  })
  callScoped(flow, scoped(call, prefixes), [keys, context], to, site)
}

/** These give a `t` with a namespace to a component, as a prop or an argument. */
const handsOn: Model = ({ flow, args, to, site }) => {
  flow.usage.isHolderLost = true
  flow.leads.isScopeLost = true
  for (const argument of args) flow.escapeAll(argument, site)
  flow.add(to, UNKNOWN, site)
}

/** next-intl gives the whole catalog as data. Other packages have functions of these names too. */
const useMessages: Model = ({ flow, args, to, site }) => {
  for (const argument of args) expose(flow, argument, site)
  flow.add(to, flow.root(flow.leads.guess), site)
  flow.add(to, UNKNOWN, site)
}

export const LIBRARIES = table<Model>([
  ['useTranslation', useTranslation],
  [
    'getFixedT',
    (call) => call.flow.add(call.to, fixed(call, call.args[1], call.args[2]), call.site),
  ],
  ['useTranslations getTranslations createTranslator', useTranslations],
  ['useMessages getMessages', useMessages],
  ['Trans', trans],
  ['withTranslation Translation', handsOn],
  ['compile template', compile],
  [
    // Alpine's `data(name, () => ({ t }))` is read by the attributes of the page.
    'data',
    ({ flow, args, to, site }) => {
      for (const argument of args) publish(flow, argument, site, 'passed')
      flow.add(to, UNKNOWN, site)
    },
  ],
])
