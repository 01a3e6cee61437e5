// The installed packages that make no use of t18n, but may have come by the application's `t`.
import type { Application } from './application.js'
import { follow } from './flow/program.js'
import type { Usage } from './flow/usage.js'
import { type KeyNode, nodesAt } from './keys.js'
import type { ModuleScan } from './module.js'

const INJECTS = /\binject\b|\bgetContext\b/

/** `t.a.b(` and `t('a.b'`, with at most 200 characters of the path. */
const CALL = /\bt(?:\.([\w$.]{1,200})\(|\(["'`]([^"'`\n]{1,200}))/g

/** Adds what they read. Says whether one may take its keys from the application. */
export function readPackages({ packages }: Application, usage: Usage): boolean {
  const { root, isGivenAway, sharedNames } = usage
  let takesKeys = false
  for (const modules of packages?.() ?? []) {
    const asks = modules.some((module) => asksFor(module, sharedNames))
    for (const module of modules) {
      const mayRead = asks
        ? module.mayMatter
        : readsT(module) && (isGivenAway || callsMessage(module, root))
      if (!mayRead) continue
      const own = follow({ modules: [module] }, root)
      if (asks) adopt(own, usage)
      else if (guess(own, usage)) takesKeys = isGivenAway
    }
  }
  return takesKeys
}

function callsMessage({ text }: ModuleScan, root: KeyNode): boolean {
  for (const [, chain, quoted] of text.matchAll(CALL)) {
    const path = (chain ?? quoted ?? '').replace(/\.\$\w+$/, '')
    if (nodesAt(root, path).length) return true
  }
  return false
}

/** Whether a module looks for one of the names under which our `t` is shared. */
function asksFor({ text }: ModuleScan, names: ReadonlySet<string>): boolean {
  const isQuoted = (name: string) =>
    ["'", '"', '`'].some((mark) => text.includes(mark + name + mark))
  // Nuxt puts a `$` before the name.
  const isProperty = (name: string) => text.includes(name[0] === '$' ? `.${name}` : `.$${name}`)
  return [...names].some((name) => isProperty(name) || (isQuoted(name) && INJECTS.test(text)))
}

/** Whether a module may take a `t` out of an object: `x.t`, `x['t']`, `{ t }` or `{ t: y }`. */
function readsT({ text, names }: ModuleScan): boolean {
  const name = `(?:${[...names].map((each) => each.replace(/\W/g, '\\$&')).join('|')})`
  const property = `\\.${name}(?![\\w$])|["']${name}["']`
  const pattern = `\\{\\s*${name}\\s*[,}:]|,\\s*${name}\\s*[}:]|,\\s+${name},`
  return new RegExp(`${property}|${pattern}`).test(text)
}

/** A package that asks for our `t` counts as the application's code does. */
function adopt(own: Usage, usage: Usage): void {
  for (const use of own.uses) {
    if (own.counts(use)) usage.uses.push({ ...use, origin: { ...use.origin, isCertain: true } })
  }
  adoptCalls(own, usage)
}

/** The page's client must have the parts for what the package calls. */
function adoptCalls(own: Usage, usage: Usage): void {
  for (const call of own.formatCalls) usage.formatCalls.push(call)
  usage.hasPaths ||= own.hasPaths
}

/**
 * Many a package has a `t` of its own, so only the keys that it names are kept. Says whether it
 * also calls one with a key that it does not name.
 */
function guess(own: Usage, usage: Usage): boolean {
  const uses = own.uses.filter(
    ({ origin }) => origin.evidence !== 'name' && (origin.isProven || usage.isGivenAway),
  )
  const named = uses.filter(({ node }) => node !== usage.root)
  for (const { node, origin, site } of named) usage.keep(node, origin, site, 'guessed')
  if (named.length) adoptCalls(own, usage)
  return uses.some(
    ({ node, origin, cause }) => node === usage.root && cause === 'dynamic' && origin.isCalled,
  )
}
