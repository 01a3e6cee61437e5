import { emptyMapping, isMapping, type Mapping, type Tree, Typed } from '@t18n/core/source/tree.js'
import type { Entry } from './entries.js'

/** Gives one of an entry's texts as the catalog is to have it. */
type Read = (text: string, entry: Entry) => string

/**
 * Makes each entry reachable as `t('Open', { context: 'menu' })` and as `t.menu.Open()`.
 *
 * @param msgids Those of the untranslated entries too, so that a key has one shape in every locale.
 */
export function addContexts(
  tree: Mapping,
  entries: readonly [Entry, Tree][],
  msgids: ReadonlySet<string>,
  read: Read,
): void {
  const selectors = new Map<string, Mapping>()
  for (const [entry, message] of entries) {
    const { msgctxt, msgid } = entry
    let contexts = selectors.get(msgid)
    if (!contexts) {
      contexts = emptyMapping()
      contexts.other = tree[msgid] ?? sourceText(entry, read)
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

/** To Lingui each context is a message apart, so the noun's translation must not serve the verb. */
export function addUntranslatedContext(tree: Mapping, entry: Entry): void {
  const { msgctxt = '', msgid } = entry
  let message = tree[msgid]
  if (message == null) return
  if (!(message instanceof Typed) || message.tag !== 'context') {
    message = new Typed('context', Object.assign(emptyMapping(), { other: message }))
    tree[msgid] = message
  }
  const contexts = message.value as Mapping
  contexts[msgctxt] ??= sourceText(entry, (text) => text)
}

/** What gettext shows for a context that has no translation. */
function sourceText(entry: Entry, read: Read): Tree {
  const { msgid, msgid_plural } = entry
  const one = read(msgid, entry)
  if (msgid_plural === undefined) return one
  const other = read(msgid_plural, entry)
  return new Typed('pl', Object.assign(emptyMapping(), { 1: one, other }))
}
