// The text of the virtual modules of `virtual:t18n/client`.
import { bundleOf, EVERYTHING, readersOf } from '@t18n/build/client/bundles.js'
import type { ChosenParts } from '@t18n/build/client/parts.js'
import { partsModule } from '@t18n/build/client/parts-module.js'
import { pickTables } from '@t18n/build/client/picking.js'
import { addRegions } from '@t18n/build/client/regions.js'
import { parsed } from '@t18n/build/compiler/modules.js'
import type { OpenCatalog } from '@t18n/build/compiler/open.js'
import { pipes as ownPipes } from '@t18n/core/filters/extensions.js'
import { SPECIFIER } from './ids.js'

const json = JSON.stringify

/** Stand for what is known only once the chunks are. */
export const MAIN_PART = '__T18N_MAIN_PART__'
export const PARTS_KEY = '__T18N_PARTS_KEY__'
export const SCRIPT_URL = '__T18N_SCRIPT_URL__'
export const FILE_TEXTS = '__T18N_FILE_TEXTS__'

/** An expression for the `OpenParts` of a build, which its chunks share with its `load`. */
export const openParts = (key: string): string =>
  `(globalThis[Symbol.for(${json(key)})] ??= { parts: new Set() })`

/** The module of the parts and extras that a build has chosen. */
export function chosenModule(parts: ChosenParts, isSplit: boolean): string {
  const fetched = 'part.fetchFiles(base)'
  const split = `part.withOpenParts(${fetched}, ${openParts(PARTS_KEY)}, part.${parts.merge})`
  return `${partsModule(parts)}
export const filesAt = (base) => ${isSplit ? split : fetched}
`
}

/** A build sees which formats the code names, but not which values it will be given. */
const WATCHED_FORMATS = `let hasWarned
function formats(code) {
  const locale = all.formats(code)
  function localize(value, format, options) {
    const isZoneless = typeof value === 'string' && /^[\\d T-]+:[\\d:.]+$/.test(value)
    const text = locale.localize(value, format, options)
    if (isZoneless && !format && text !== value && !hasWarned) {
      hasWarned = true
      console.warn(\`t18n: A build can format "\${value}" only with load(locales, { formats }), from 't18n/client/extras'.\`)
    }
    return text
  }
  return { code: locale.code, language: locale.language, pluralize: (...args) => locale.pluralize(...args), localize }
}`

/** The same with every part and extra, for when nothing looks at what the code uses. */
export function wholeClientModule(isHot: boolean): string {
  const added = [...ownPipes.keys()].map((name) => `[${json(name)}]: all.addedPipe(${json(name)})`)
  return `import * as all from 't18n/client/extras'
export { ALL_PARTS as parts } from 't18n/client/parts'
${isHot ? WATCHED_FORMATS : 'const formats = all.formats'}
const pipes = { ...all.pipes, ${added.join(', ')} }
export const extras = { advanced: all.advanced, filters: all.filters, formats, pipes }
`
}

/** The module of one locale's whole bundle. A page may still ask for one that has been deleted. */
export function bundleModule(catalog: OpenCatalog, code: string): string {
  const bundle = bundleOf(catalog, readersOf(catalog).get(code) ?? catalog.fallback, EVERYTHING)
  if (catalog.options.regional) addRegions(bundle)
  return `export default ${parsed(bundle)}\n`
}

/**
 * Declares `locales` and `load`.
 *
 * @param bundleOfLocale An expression for the bundle of `locale`, which may use what `setup` declares.
 */
function loadCode(catalog: OpenCatalog, setup: string, bundleOfLocale: string): string {
  const { seconds, siblings } = pickTables(catalog)
  const find = siblings
    ? `steps.bySiblings(locales, ${json(siblings[0])}, ${json(siblings[1])})`
    : 'steps.byWriting(locales)'
  const bundle = catalog.options.regional ? 'steps.inRegion(bundle, asked)' : 'bundle'
  return `import * as steps from 't18n/client/parts'
import * as chosen from '${SPECIFIER}/chosen'

const locales = ${json([...catalog.roots.keys()])}
${setup}
const load = async (given, options) => {
  const asked = steps.toCodes(given)
  const locale = steps.pickLocale(asked, ${find}, ${json(seconds)}) ?? ${json(catalog.fallback.reader.locale.code)}
  const bundle = await ${bundleOfLocale}
  const zoned = { ...${bundle}, timeZone: options?.timeZone }
  return steps.createClient(zoned, chosen.parts, { ...chosen.extras, ...options })
}
`
}

const EXPORTS = 'export { load, locales }\n'

/** A page holds on to the first `load`, so that one calls the newest. */
const HOT_EXPORTS = `const shared = import.meta.hot?.data ?? {}
shared.newest = load
shared.listeners ??= new Set()
shared.locales ??= []
shared.locales.splice(0, Infinity, ...locales)
shared.load ??= Object.assign((...args) => shared.newest(...args), {
  watch(onChange) {
    const listener = () => onChange()
    shared.listeners.add(listener)
    return () => void shared.listeners.delete(listener)
  },
})
const { load: sharedLoad, locales: sharedLocales } = shared
export { sharedLoad as load, sharedLocales as locales }

if (import.meta.hot) {
  import.meta.hot.accept(() => {
    if (!shared.listeners.size) globalThis.location?.reload?.()
    for (const listener of [...shared.listeners]) listener()
  })
}
`

/** For development, servers and libraries: each locale is a module, with all its messages. */
export function importingModule(catalog: OpenCatalog, isHot: boolean): string {
  // Bundlers make a chunk only for a specifier that is written out.
  const rows = [...readersOf(catalog).keys()].map(
    (code) => `  ${json(code)}: () => import(${json(`${SPECIFIER}/${code}`)}),\n`,
  )
  const modules = `const modules = {\n${rows.join('')}}`
  return (
    loadCode(catalog, modules, '(await modules[locale]()).default') +
    (isHot ? HOT_EXPORTS : EXPORTS)
  )
}

/**
 * For a page in production: the messages are files beside the chunk that has this module.
 *
 * @param url An expression for that chunk's URL.
 */
export function fetchingModule(catalog: OpenCatalog, url: string): string {
  const setup = `const getFile = chosen.filesAt(${url})`
  return loadCode(catalog, setup, `getFile(${json(MAIN_PART)}, locale)`) + EXPORTS
}

/** For a worker that can have no file beside it: this module holds the text of each. */
export function holdingModule(catalog: OpenCatalog): string {
  const bundle = `JSON.parse(texts[\`${MAIN_PART}.\${locale}.json\`])`
  return loadCode(catalog, `const texts = ${FILE_TEXTS}`, bundle) + EXPORTS
}
