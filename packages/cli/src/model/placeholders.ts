import type { Tree } from '@t18n/core'
import { type Placeholder, parse, type Syntax } from '@t18n/core/messages/parser.js'
import { leavesOf } from './forms.js'
import type { Language } from './language.js'
import type { Model } from './model.js'
import { findNode, type Node, nodeAt } from './node.js'

export function placeholdersOf(value: Tree, syntax: Syntax): Placeholder[] {
  return leavesOf(value)
    .flatMap((leaf) => parse(String(leaf.value), syntax))
    .filter((part): part is Placeholder => typeof part !== 'string' && part.kind !== 'percent')
}

/** The message that `%{.path}` means: searched from the root, then down the referring key's branches. */
export function referredTo(
  path: string,
  from: Node,
  language: Language,
  model: Model,
): Node | undefined {
  const roots = [language, ...model.parentsOf(language)].map(({ root }) => root)
  for (let depth = 0; depth < from.keys.length; depth++) {
    for (const root of [...roots, model.known]) {
      const branch = nodeAt(root, from.keys.slice(0, depth))
      const found = branch && findNode(branch, path)
      if (found?.shape === 'message') return found
    }
  }
}

/** A reference's own arguments. Each gives the caller's argument that it passes on, if it is one. */
export function ownArguments({ inner = '' }: Placeholder): Map<string, string | undefined> {
  const pairs = inner.matchAll(/(?<![\w$])([\w$]+)\s*=\s*(?:"[^"]*"|-?\d[\d.]*|([^\s,]+))/g)
  return new Map(Array.from(pairs, ([, name, word]) => [name as string, word]))
}
