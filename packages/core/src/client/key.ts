// Finds keys in a bundle. Nothing is decoded ahead, so a client holds little more than its JSON.
import type { Bundled, BundledBranch } from '../bundle/format.js'
import type { Path } from '../fluent/types.js'
import type { ClientReader, DescribedLocale, Key } from './call.js'

const NO_CHILDREN = {}

export function toKey(reader: ClientReader, bundled: Bundled, path: string, parent?: Key): Key {
  const [message, locale, children] = Array.isArray(bundled)
    ? bundled
    : typeof bundled === 'object'
      ? [null, null, bundled]
      : [bundled]
  return {
    reader,
    parent,
    path,
    exists: bundled !== null,
    message,
    locale: locale ?? reader.bundle.locale,
    children: children ?? NO_CHILDREN,
  }
}

export function childOf(parent: Key, name: string): Key {
  const children = parent.children as BundledBranch
  const bundled = Object.hasOwn(children, name) ? (children[name] as Bundled) : null
  return toKey(parent.reader, bundled, parent.parent ? `${parent.path}.${name}` : name, parent)
}

/** The same child each time, so that it has one node. A miss is not kept: its name may be anyone's. */
export function keptChildOf(parent: Key, name: string): Key {
  let child = parent.kept?.get(name)
  if (!child) {
    child = childOf(parent, name)
    if (child.exists) parent.kept = (parent.kept ?? new Map()).set(name, child)
  }
  return child
}

/** A locale that wrote only plain texts is not described, and is asked nothing. */
export const localeOf = (key: Key): DescribedLocale =>
  key.reader.locales[key.locale] as DescribedLocale

export const rootOf = (key: Key): Key => (key.parent ? rootOf(key.parent) : key)

/** The names of the keys below it. The forms that a plural takes from another locale are not listed. */
export function namesOf(key: Key): string[] {
  const names = Object.keys(key.children)
  return names.filter((name) => key.message === null || childOf(key, name).locale === key.locale)
}

export function find(key: Key, path: Path, step = childOf): Key {
  const { findDotted } = key.reader.parts
  if (Array.isArray(path)) return path.reduce((parent, name) => step(parent, `${name}`), key)
  return findDotted ? findDotted(key, `${path}`, step) : find(key, `${path}`.split('.'), step)
}
