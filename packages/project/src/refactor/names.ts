// From a name that a person has typed to its keys.
import { T18nError } from '@t18n/core'
import { isGettext } from '@t18n/files/formats/po/file.js'
import { suggestion } from '../checks/suggestion.js'
import { idOf, parseId } from '../model/id.js'
import type { Model } from '../model/model.js'
import { findNode, type Node } from '../model/node.js'
import type { Path } from './refactoring.js'

const isSentence = (text: string): boolean => /\s/.test(text)
const isDotted = (key: string): boolean => key.includes('.') && !isSentence(key)

/** A name with quotes, such as `menu."Open…"`, says by itself where each key ends. */
function spelledOut(name: string): string[] | undefined {
  const { keys, steps, length } = parseId(name)
  return name.includes('"') && length === name.length && !steps.length ? keys : undefined
}

/** The deepest branch that a name starts with, and the rest of the name. */
function descend(branch: Node, name: string): [branch: Node, rest: string] {
  for (let dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
    const child = branch.children.get(name.slice(0, dot))
    if (child?.shape === 'branch') return descend(child, name.slice(dot + 1))
  }
  return [branch, name]
}

/** The keys of a name that some locale has. It may also be the start that some flat keys share. */
export function keysOfName({ source, targets, known }: Model, name: string): string[] {
  const roots = [source, ...targets].map(({ root }) => root).concat(known)
  const found = spelledOut(name) ?? roots.map((root) => findNode(root, name)).find(Boolean)?.keys
  if (found) return found
  const [branch, rest] = descend(source.root, name)
  const isFlat =
    isSentence(rest) || [...branch.children.keys()].some((key) => key.startsWith(`${rest}.`))
  return [...branch.keys, ...(isFlat ? [rest] : rest.split('.'))]
}

/** The keys of a new name. Its dots make branches, unless the keys round it have dots of their own. */
export function keysOfNewName(model: Model, from: Path, name: string): string[] {
  const { source } = model
  const found = spelledOut(name) ?? findNode(source.root, name)?.keys
  if (found) return found
  const [branch, rest] = descend(source.root, name)
  const siblings = [...branch.children.keys()]
  const file = source.fileOf(from)
  const parts = rest.split('.')
  // A PO file has one level of branches, its contexts.
  const isTooDeep =
    file && isGettext(file.file.format) && branch.keys.length + parts.length > from.length
  const isFlat =
    isDotted(from.at(-1) ?? '') || siblings.filter(isDotted).length * 2 > siblings.length
  return [...branch.keys, ...(isSentence(rest) || isFlat || isTooDeep ? [rest] : parts)]
}

export function notFound({ source }: Model, keys: Path): T18nError {
  const id = idOf(keys)
  const hint = suggestion(id, source.messages.keys()) || ' Correct the name.'
  return new T18nError('KEY_NOT_FOUND', `No translation file has ${id}.${hint}`)
}
