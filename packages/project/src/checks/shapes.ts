import type { Tree } from '@t18n/core'
import type { Language } from '../model/language.js'
import type { Node } from '../model/node.js'
import { type CheckInput, type Finding, findingAt } from './finding.js'

/** Whether two trees differ in shape at some keys or above them. That is one finding, not many. */
export function conflictAbove(keys: readonly string[], one: Node, other: Node): boolean {
  let [a, b]: (Node | undefined)[] = [one, other]
  for (const key of keys) {
    ;[a, b] = [a?.children.get(key), b?.children.get(key)]
    if (a && b && a.shape !== b.shape) return true
  }
  return false
}

export function* checkShapes({ model }: CheckInput): Generator<Finding> {
  const { code } = model.source

  function* compare(node: Node, original: Node, language: Language): Generator<Finding> {
    const { id, shape } = node
    if (shape !== original.shape) {
      const problem = `${id} is a ${shape} here but a ${original.shape} in ${code}, so it is skipped.`
      const looksPlural = shape === 'branch' && (node.children.has('n') || node.children.has('one'))
      const remedy = looksPlural ? 'If it is a plural, tag it !!pl.' : 'Make them alike.'
      yield findingAt(language, node, 'SHAPE_CONFLICT', `${problem} ${remedy}`)
    } else if (shape === 'list') {
      const [length, expected] = [node, original].map(({ value }) => (value as Tree[]).length)
      const message = `The list ${id} has a length of ${length} here, and ${expected} in ${code}.`
      if (length !== expected) yield findingAt(language, node, 'LIST_LENGTH', message)
    } else if (shape === 'branch') {
      for (const [key, child] of node.children) {
        const counterpart = original.children.get(key)
        const areMessages = child.shape === 'message' && counterpart?.shape === 'message'
        if (counterpart && !areMessages) yield* compare(child, counterpart, language)
      }
    }
  }

  for (const target of model.targets) yield* compare(target.root, model.source.root, target)
}
