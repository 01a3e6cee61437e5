import type { Mapping, Tree } from '@t18n/core/source/tree.js'
import type { SourceText } from '../../source-text.js'
import { type Format, keepsTexts, type Locator, type ReadContext } from '../format.js'
import { gatherAll } from './gather.js'
import { jsonLocator } from './locator.js'
import { parseJson } from './parser.js'
import { hasMessage, REWRITTEN, translatePlaceholders } from './placeholders.js'
import { readPlainJson } from './plain.js'

export const jsonFormat: Format = {
  read(source, context) {
    const root = readPlainJson(source.text) ?? parseJson(source, context.warn)
    if (!keepsTexts(context.syntax)) return gatherAll(fromI18next(root, source, context), context)
    return context.syntax === 'i18next' ? gatherAll(root, context) : root
  },
  locator: jsonLocator,
}

/** Rewrites i18next's placeholders in a tree, in place. Other JSON passes through unchanged. */
function fromI18next(root: Tree, source: SourceText, context: ReadContext): Tree {
  const path: string[] = []
  const home = { namespace: context.namespace, has: (key: string) => hasMessage(root, key) }
  let locator: Locator | undefined

  function warnInexact(placeholder: string): void {
    locator ??= jsonLocator(source)
    const message =
      `t18n has no exact counterpart of ${placeholder}, so the text differs from i18next's. ` +
      'Write it with a pipe or a reference.'
    context.warn(source.problem('INEXACT_PLACEHOLDER', message, locator(path) ?? 0))
  }

  function convert(tree: Tree): Tree {
    if (typeof tree === 'string') return translatePlaceholders(tree, home, warnInexact)
    if (typeof tree !== 'object' || !tree) return tree
    const children = tree as Mapping
    for (const key in children) {
      const child = children[key]
      if (typeof child === 'string' && !REWRITTEN.test(child)) continue
      path.push(key)
      children[key] = convert(child)
      path.pop()
    }
    return tree
  }

  return convert(root)
}
