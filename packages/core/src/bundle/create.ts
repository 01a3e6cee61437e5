import { type Locale, T18nError } from '@t18n/locales'
import { intlTags, isKnown } from '@t18n/locales/facts.js'
import { describeFormats } from '@t18n/locales/portable/describe.js'
import { invalidOption } from '../catalog/options.js'
import { carriedSwitches } from '../compiled/switches.js'
import type { FilterSwitches } from '../filters/pipeline.js'
import { follow } from '../fluent/helpers.js'
import type { Path } from '../fluent/types.js'
import type { Key, Reader } from '../readers/key.js'
import { hasOwnMissFilter, missesAreHtml, showMiss } from '../readers/miss.js'
import type { Code } from './code.js'
import {
  BUNDLE_VERSION,
  type Bundle,
  type Bundled,
  type BundledBranch,
  type BundledLocale,
} from './format.js'
import { forScript } from './script.js'
import { inCatalogOrder, type Selection, select } from './selection.js'
import { bundleMessage, type Demands } from './settle.js'

/** i18next's `status` may be only `status_open` and its like, which a context finds. */
function contextVariants({ parent, name, reader }: Key): Key[] {
  const branch = parent ?? reader.root
  return branch.names
    .filter((other) => other.startsWith(`${name}_`))
    .map((other) => branch.child(other, false))
}

function encode(selection: Selection, messages: Map<Key, Code>, locale: Locale): Bundled {
  const { key } = selection
  if (!key.shape) return null
  const children = selection.children.size ? encodeChildren(selection, messages, locale) : {}
  const message = messages.get(key) ?? null
  const code = key.best?.origin.locale.code
  const other = code === locale.code ? null : code
  if (key.shape === 'list') return [null, other, Object.values(children)]
  if (key.shape === 'branch') return other ? [null, other, children] : children
  if (selection.children.size) return [message, other, children]
  if (other) return [message, other]
  return typeof message === 'object' ? [message] : message
}

function encodeChildren(...[selection, ...rest]: Parameters<typeof encode>): BundledBranch {
  const pairs = inCatalogOrder(selection).map(([name, child]) => [name, encode(child, ...rest)])
  return Object.fromEntries(pairs)
}

function describeLocale(locale: Locale, reader: Reader): BundledLocale {
  const { code, language } = locale
  const formats = reader.formatsOf(locale)
  const tag = isKnown(code) ? (intlTags(code)[0] as string) : 'en'
  const described = { language, tag, formats: describeFormats(formats) }
  if (code !== reader.locale.code) return described
  return {
    ...described,
    title: locale.title,
    direction: locale.direction,
    weekStart: formats.weekStart,
  }
}

/** Asks the built-in filters for misses what they write. The application's own stay on the server. */
function missMarksOf(reader: Reader): Bundle['missMarks'] {
  if (hasOwnMissFilter(reader.pipeline)) return
  const [before = '', after = ''] = showMiss(reader, undefined, '', '\0', false).split('\0')
  return before === '[' ? undefined : [before, after]
}

/** A bundle of some keys, with no time zone but the reader's own. It is not yet safe in a script. */
export function bundleKeys(
  reader: Reader,
  keys: readonly Key[],
  switches?: FilterSwitches,
): Bundle {
  const demands: Demands = {
    targets: [...keys],
    locales: new Set([reader.locale]),
    needs: new Set(),
  }
  const root: Selection = { key: reader.root, children: new Map() }
  const messages = new Map<Key, Code>()
  // The list grows as references are met.
  for (const target of demands.targets) {
    for (const key of target.shape ? [target] : contextVariants(target)) {
      select(root, key, (each) => messages.set(each, bundleMessage(each, demands)))
    }
  }

  const { on = [], off = [] } = carriedSwitches(switches)
  const locales = [...demands.locales].map((locale) => [
    locale.code,
    describeLocale(locale, reader),
  ])
  return {
    version: BUNDLE_VERSION,
    locale: reader.locale.code,
    timeZone: reader.timeZone,
    locales: Object.fromEntries(locales),
    messages: encodeChildren(root, messages, reader.locale),
    needs: demands.needs.size ? [...demands.needs].sort() : undefined,
    escapes: missesAreHtml(reader.pipeline) ? '$html' : undefined,
    missMarks: missMarksOf(reader),
    isolates: reader.pipeline.has('isolate_variables') || undefined,
    switches: demands.needs.has('filters') && (on.length || off.length) ? { on, off } : undefined,
  }
}

function keyAt(reader: Reader, path: unknown): Key {
  const isPath = [path].flat().every((name) => typeof name === 'string' || typeof name === 'number')
  if (!isPath)
    invalidOption("bundle takes the paths of branches or keys, like ['nav', 'cart.total'].")
  const key = follow(reader.root, path as Path)
  if (key.shape || contextVariants(key).length) return key
  const problem = `There is no "${key.path}" to bundle, in ${reader.chain.join(', ')}`
  throw new T18nError('NOT_BUNDLEABLE', `${problem}. Correct the path, or add the key.`)
}

/** `i18n.bundle(paths)`. */
export function createBundle(reader: Reader, paths: unknown, switches?: FilterSwitches): Bundle {
  const list: unknown[] = Array.isArray(paths) ? paths : [paths]
  const keys = paths === undefined ? [reader.root] : list.map((path) => keyAt(reader, path))
  const bundle = bundleKeys(reader, keys, switches)
  // Without a zone, a browser would show other times than the server did.
  bundle.timeZone ??= machineZone()
  return forScript(bundle)
}

let machine: { variable?: string; zone: string } | undefined

/** Asking Intl is slow, and the answer changes only with `TZ`. */
function machineZone(): string {
  const variable = globalThis.process?.env?.TZ
  if (!machine || machine.variable !== variable) {
    machine = { variable, zone: new Intl.DateTimeFormat().resolvedOptions().timeZone }
  }
  return machine.zone
}
