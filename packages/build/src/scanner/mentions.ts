// Where the flow cannot tell which keys are used, the text of the code still shows the likely ones.
import type { Use } from './flow/usage.js'
import type { Origin } from './flow/values.js'
import { branchesOf, type KeyNode, nodesAt } from './keys.js'
import { type ModuleScan, WORD } from './module.js'

const GUESS: Origin = { evidence: 'guess', isCertain: false }
/** Each quote may open a text, since it takes a parser to tell which do. At most 200 characters. */
const QUOTED = /(["'`])(?=((?:(?!\1)[^\n]){1,200})\1)/g
/** Libraries whose messages are macros or descriptors, and no calls of `t`. */
const UNREAD = /^(?:@lingui\/(?:[\w-]+\/)?macro|react-intl)$/

/** The keys that the code mentions, as far as some uses leave room for them. */
export function* guessByText(
  modules: readonly ModuleScan[],
  root: KeyNode,
  uses: readonly Use[],
): Generator<Use> {
  const isOpen = uses.some(({ node, cause }) => node === root && cause !== 'unparsed')
  for (const module of modules) {
    const library = module.imports.find((source) => UNREAD.test(source))
    if (library) {
      const site = { module, at: module.text.indexOf(library) }
      yield { node: root, origin: GUESS, site, cause: 'guessed' }
    }
    if (isOpen) yield* quotedKeys(module, root)
    if (module.mayMatter && module.graph.failures.length) yield* wordsOf(module, root)
  }
}

/** The messages whose paths stand in quotes. With `needsColon`, only such as `cart:pay`. */
export function* quotedKeys(module: ModuleScan, root: KeyNode, needsColon = false): Generator<Use> {
  for (const { 2: text = '', index } of module.text.matchAll(QUOTED)) {
    const nodes = needsColon ? [] : nodesAt(root, text)
    if (text.includes(':')) nodes.push(...nodesAt(root, text.replace(':', '.')))
    for (const node of nodes) {
      if (node.shape === 'branch') continue
      yield { node, origin: GUESS, site: { module, at: index }, cause: 'guessed' }
    }
  }
}

/** In code that cannot be parsed, any word may be the last key of a message. */
function* wordsOf(module: ModuleScan, root: KeyNode): Generator<Use> {
  const offsets = new Map(Array.from(module.text.matchAll(WORD), (word) => [word[0], word.index]))
  for (const { children } of branchesOf(root)) {
    for (const [key, node] of children) {
      const at = offsets.get(key)
      if (at === undefined || node.shape === 'branch') continue
      yield { node, origin: GUESS, site: { module, at }, cause: 'guessed' }
    }
  }
}
