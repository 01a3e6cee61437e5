import { expect } from 'chai'
import {
  parseJson,
  readPlainJson,
  readPlainYaml,
  readYaml,
  SourceText,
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

export const checkYaml = (text, hasLinks = false) =>
  agrees(text, readPlainYaml(text, hasLinks), (source, warn) => readYaml(source, warn, hasLinks))
