// A provider that is only given `load` has no use for `fromBundle`, which holds every part.
import { childrenOf, nameOf, parseScript, type Syntax } from '@t18n/build/scanner/syntax.js'
import type { Graph } from './graph.js'

/** The module by which t18n's providers open a bundle. */
export const BUNDLES_MODULE = /\/entries\/t18n-bundles\/t18n-generated\.js$/

/** What takes its place. */
export const NO_BUNDLES = `export function fromBundle() {
  throw new Error('t18n: This build found no I18nProvider with a bundle. Write out the prop, or set "prune: false".')
}
export const nest = fromBundle
`

const PROVIDER = 'I18nProvider'
/** Takes the props of a provider as its argument. */
const CREATE = 'createI18n'
/** Svelte's, which takes a function that gives them. */
const PROVIDE = 'provideI18n'
const NAMES = [PROVIDER, CREATE, PROVIDE]

/** Vue's compiler writes `unref(I18nProvider)`. */
function isProvider(node: Syntax | undefined): boolean {
  if (node?.type !== 'CallExpression') return node?.name === PROVIDER
  return /unref$/.test(node.callee.name ?? '') && isProvider(node.arguments[0])
}

/** Whether some props are all written out, and `bundle` is not among them. */
function lacksBundle(props: Syntax | undefined): boolean {
  if (props?.type !== 'ObjectExpression') return false
  const isOther = ({ key, computed }: Syntax) => key && !computed && nameOf(key) !== 'bundle'
  return props.properties.every(isOther)
}

/** Whether compiled code does anything with the provider but import it, and render it with no bundle. */
function usesFreely(node: Syntax): boolean {
  if (node.type === 'ImportSpecifier' && NAMES.includes(node.local.name)) return false
  if (NAMES.includes(node.name) || NAMES.includes(node.value)) return true
  const [type, ...rest]: Syntax[] = node.type === 'CallExpression' ? node.arguments : []
  if (node.callee?.name === CREATE && lacksBundle(type)) return usesFreely(type as Syntax)
  if (node.callee?.name === PROVIDE && lacksBundle(type?.body)) return usesFreely(type as Syntax)
  // Svelte's compiler writes `I18nProvider(anchor, props)`.
  if (node.callee?.name === PROVIDER && lacksBundle(rest[0])) return rest.some(usesFreely)
  const isRendered = isProvider(type) && lacksBundle(rest[0])
  return (isRendered ? rest : childrenOf(node)).some(usesFreely)
}

/** Whether any provider of a build may be given a bundle. It errs towards yes. */
export function mayGetBundle(graph: Graph): boolean {
  const modules = [...graph.values()]
  // Vue hands a component's own attributes on to its root, which may be the provider.
  const own = modules.filter(({ id }) => !id.includes('/node_modules/'))
  if (own.some(({ code }) => /\bbundle\b/.test(code))) return true
  try {
    return modules
      .filter(({ code }) => NAMES.some((name) => code.includes(name)))
      .some(({ code }) => usesFreely(parseScript(code, 'js')))
  } catch {
    return true
  }
}
