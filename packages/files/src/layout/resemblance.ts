import { isMapping, type Tree } from '@t18n/core/source/tree.js'

/** Whether a tree holds text anywhere. A table of numbers is no translation. */
export function hasText(tree: Tree): boolean {
  if (typeof tree === 'string') return true
  return typeof tree === 'object' && tree !== null && Object.values(tree).some(hasText)
}

/** Whether most of a tree's messages have a key that the reference has, as a translation's do. */
export function sharesKeys(tree: Tree, reference: Tree): boolean {
  return isMapping(tree) && sharedMinusOwn(tree, reference) > 0
}

function sharedMinusOwn(tree: Tree, reference: Tree): number {
  if (!isMapping(tree)) {
    if (!hasText(tree)) return 0
    return reference === undefined ? -1 : 1
  }
  // Plural forms differ between languages, so a plural is one message.
  if ('other' in tree) return reference === undefined ? -1 : 1
  let balance = 0
  for (const key in tree) {
    balance += sharedMinusOwn(tree[key], isMapping(reference) ? reference[key] : undefined)
  }
  return balance
}
