import { type Speller, spellers } from '@t18n/core/entries/spellings.js'
import { isMapping, type Mapping, type Tree } from '@t18n/core/source/tree.js'
import type { SourceText } from '../../source-text.js'
import { type Format, keepsTexts, type Locator, type ReadContext } from '../format.js'
import { gatherAll } from './gather.js'
import { jsonLocator } from './locator.js'
import { parseJson } from './parser.js'
import { hasMessage, REWRITTEN, rewrittenIn, translatePlaceholders } from './placeholders.js'
import { readPlainJson } from './plain.js'

export const jsonFormat: Format = {
  read(source, context) {
    const root = readPlainJson(source.text) ?? parseJson(source, context.warn)
    if (!keepsTexts(context.syntax)) return fromI18next(root, source, context)
    return context.syntax === 'i18next' ? gatherAll(root, context) : root
  },
  locator: jsonLocator,
}

/** Rewrites i18next's placeholders in a tree, in place, and gathers its suffixes. Other JSON passes through unchanged. */
function fromI18next(root: Tree, source: SourceText, context: ReadContext): Tree {
  const path: string[] = []
  const home = { namespace: context.namespace, has: (key: string) => hasMessage(root, key) }
  /** Each text with a format as it was written, by what it has become. */
  const originals = new Map<string, string>()
  let locator: Locator | undefined

  function warnInexact(placeholder: string): void {
    locator ??= jsonLocator(source)
    const message =
      `t18n has no exact counterpart of ${placeholder}, so the text differs from i18next's. ` +
      'Write it with a pipe or a reference.'
    context.warn(source.problem('INEXACT_PLACEHOLDER', message, locator(path) ?? 0))
  }

  function rewrite(text: string): string {
    const ours = translatePlaceholders(text, home, warnInexact)
    if (ours !== text && text.includes('{{')) originals.set(ours, text)
    return ours
  }

  const speller: Speller = (_name, text) => {
    const original = originals.get(text)
    return original === undefined ? undefined : Object.fromEntries(rewrittenIn(original, home))
  }

  function convert(tree: Tree): Tree {
    if (typeof tree === 'string') return rewrite(tree)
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

  const tree = gatherAll(convert(root), context)
  if (originals.size && isMapping(tree)) spellers.set(tree, [speller])
  return tree
}
