import { expect } from 'chai'
import {
  parsedLocator,
  parseJson,
  readPlainJson,
  readPlainYaml,
  readYaml,
  SourceText,
  yamlLocator,
} from '../../entries/internal.js'

/** All that can be told of a tree: the order of its keys, its prototypes and the types of its values. */
function spelledOut(tree) {
  if (typeof tree !== 'object' || !tree) return [typeof tree, tree]
  const children = Object.entries(tree).map(([key, child]) => [key, spelledOut(child)])
  return [tree.constructor?.name, Object.getPrototypeOf(tree) === null, children]
}

/** Gives whether the plain reader took the text. If so, the library agrees, and has no complaint. */
function agrees(text, plain, byLibrary) {
  if (plain === undefined) return false
  const tree = byLibrary(new SourceText(text), (warning) => expect.fail(warning.message))
  expect(spelledOut(plain)).to.deep.equal(spelledOut(tree))
  return true
}

export const checkJson = (text) => agrees(text, readPlainJson(text), parseJson)

export function checkYaml(text, hasLinks = false) {
  const plain = readPlainYaml(text, hasLinks)
  if (!agrees(text, plain, (source, warn) => readYaml(source, warn, hasLinks))) return false
  const [quick, parsed] = [yamlLocator, parsedLocator].map((each) => each(new SourceText(text)))
  const paths = pathsIn(plain).flatMap((path) => [path, [...path, 'absent']])
  expect(paths.map(quick), text).to.deep.equal(paths.map(parsed))
  return true
}

function pathsIn(tree, path = []) {
  if (tree?.constructor?.name === 'Typed') return pathsIn(tree.value, path)
  const children = typeof tree === 'object' ? Object.entries(tree ?? {}) : []
  return [path, ...children.flatMap(([key, child]) => pathsIn(child, [...path, key]))]
}
