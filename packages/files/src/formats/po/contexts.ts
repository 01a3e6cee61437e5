import { emptyMapping, isMapping, type Mapping, type Tree, Typed } from '@t18n/core/source/tree.js'
import type { Entry } from './entries.js'
import { translatePlaceholders } from './placeholders.js'

/**
 * Makes each entry reachable as `t('Open', { context: 'menu' })` and as `t.menu.Open()`.
 *
 * @param msgids Those of the untranslated entries too, so that a key has one shape in every locale.
 */
export function addContexts(
  tree: Mapping,
  entries: readonly [Entry, Tree][],
  msgids: ReadonlySet<string>,
): void {
  const selectors = new Map<string, Mapping>()
  for (const [entry, message] of entries) {
    const { msgctxt, msgid } = entry
    let contexts = selectors.get(msgid)
    if (!contexts) {
      contexts = emptyMapping()
      contexts.other = tree[msgid] ?? sourceText(entry)
      selectors.set(msgid, contexts)
      tree[msgid] = new Typed('context', contexts)
    }
    if (msgctxt !== 'other') contexts[msgctxt as string] = message
  }
  for (const [{ msgctxt = '', msgid }, message] of entries) {
    if (!msgids.has(msgctxt)) tree[msgctxt] ??= emptyMapping()
    const branch = tree[msgctxt]
    // Where a msgid has taken the context's name, `t('menu.Open')` still finds a key with a dot.
    if (isMapping(branch)) branch[msgid] = message
    else tree[`${msgctxt}.${msgid}`] ??= message
  }
}

/** What gettext shows for a context that has no translation. */
function sourceText({ msgid, msgid_plural, flags }: Entry): Tree {
  const one = translatePlaceholders(msgid, flags)
  if (msgid_plural === undefined) return one
  const other = translatePlaceholders(msgid_plural, flags)
  return new Typed('pl', Object.assign(emptyMapping(), { 1: one, other }))
}
