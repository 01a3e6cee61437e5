// How each syntax writes a reference to a key.
import type { Reference } from '@t18n/core/messages/tree.js'
import type { Language } from '../../model/language.js'
import type { Model } from '../../model/model.js'
import type { Node } from '../../model/node.js'
import { referredTo } from '../../model/references.js'
import { isSamePath, type Path, startsWith } from '../refactoring.js'

/** A reference where it stands, and the keys that it is to mean. */
export interface Referrer {
  reference: Reference
  node: Node
  language: Language
  model: Model
  target: Path
}

/** @param written The reference as its file has it. */
export function respelled(written: string, before: Referrer, after: Referrer): string {
  if (written.startsWith('$t(')) return asNesting(written, before, after)
  const { name } = after.reference
  const path = after.target.join('.')
  if (written[0] === '@') return asVueLink(written, path)
  if (written[0] === ':')
    return written[1] === '"' || written[1] === "'" || /^[\p{L}_][^\s:]*$/u.test(path)
      ? written.replace(name, () => path)
      : `:"${path}"`
  const at = written.indexOf(name, written.indexOf('.') + 1)
  return written.slice(0, at) + nearestName(before, after) + written.slice(at + name.length)
}

/** `%{.name}` may start at a branch above its message. If it did, it still does where it can. */
function nearestName(
  before: Referrer,
  { reference, node, language, model, target }: Referrer,
): string {
  const path = before.target.join('.')
  const depth = before.target.findIndex(
    (_, at) => before.target.slice(at).join('.') === before.reference.name,
  )
  const name = target.slice(Math.max(0, depth)).join('.')
  const found =
    path !== before.reference.name && referredTo({ ...reference, name }, node, language, model)
  return found && isSamePath(found.keys, target) ? name : target.join('.')
}

function asVueLink(written: string, path: string): string {
  const head = written.slice(0, written.indexOf(':') + 1)
  const needsBraces = written.endsWith('}') || /[{@|() \t<&"]/.test(path)
  return head + (needsBraces ? `{'${path.replace(/['\\]/g, '\\$&')}'}` : path)
}

/** The namespaces of the files that have a reference and its target. */
function namespacesOf({ node, language, model, target }: Referrer): [own: Path, home: Path] {
  const home = language.fileOf(target) ?? model.source.fileOf(target)
  const namespace = home?.namespace ?? []
  return [
    language.fileOf(node.keys)?.namespace ?? [],
    startsWith(target.slice(0, -1), namespace) ? namespace : [],
  ]
}

/** i18next's `$t(cart:total)`, whose namespace may also be left out, or be the option `ns`. */
function asNesting(written: string, before: Referrer, after: Referrer): string {
  const keyEnd = written.search(/,|\)$/)
  const [key, rest] = [written.slice('$t('.length, keyEnd).trim(), written.slice(keyEnd)]
  const [own, home] = namespacesOf(after)
  const { target } = after
  const inner = target.slice(home.length).join('.')
  const namespace = home.join('/') || 'translation'
  const withKey = (name: string, end = rest) =>
    written.slice(0, keyEnd).replace(key, () => name) + end
  const option = /(["']ns["']\s{0,20}:\s{0,20}["'])[^"']*/
  const prefix = /^([\w/-]+):(?!\s)/.exec(key)?.[1]
  if (!prefix && option.test(rest))
    return withKey(
      inner,
      rest.replace(option, (_, head) => head + namespace),
    )
  if (!home.length) {
    if (prefix === 'translation') return withKey(`translation:${inner}`)
    return withKey(prefix && target.length > 1 ? inner.replace('.', ':') : inner)
  }
  const [oldOwn, oldHome] = namespacesOf(before)
  if (!prefix && oldHome.length && key === before.target.join('.')) return withKey(target.join('.'))
  const isNamedByChoice = prefix && isSamePath(oldOwn, oldHome)
  return withKey(isSamePath(own, home) && !isNamedByChoice ? inner : `${namespace}:${inner}`)
}
