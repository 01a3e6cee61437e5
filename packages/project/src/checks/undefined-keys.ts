import { idOf } from '../model/id.js'
import { findNode } from '../model/node.js'
import type { CheckInput, Finding } from './finding.js'
import { renamingHint, renamingsIn } from './renamed-keys.js'
import { suggestion } from './suggestion.js'

export function* checkUndefinedKeys({ model, scan, lock }: CheckInput): Generator<Finding> {
  if (!scan) return
  for (const { reason, place } of scan.unparsed) {
    const message = `${reason}. Keys that are used through an alias here may be missed.`
    yield { code: 'UNPARSED_SOURCE', message, ...place }
  }
  for (const { node, missing, place } of scan.mistakes) {
    if (!missing.length) {
      const key = idOf(node.keys)
      const message = `${key} is a ${node.shape}, and is used as a message. Name a key in it.`
      yield { code: 'UNDEFINED_KEY', message, key, ...place }
    } else {
      const key = idOf([...node.keys, ...missing])
      const path = [...node.keys, ...missing].join('.')
      const others = model.targets.filter(({ root }) => findNode(root, path))
      const hint = others.length
        ? ` Only ${others.map(({ code }) => code).join(', ')} has it.`
        : suggestion(missing[0] as string, node.children.keys())
      const renamed = others.length ? renamingHint(renamingsIn(model, lock), key, model.source) : ''
      const message = `${key} is used here, but is not in ${model.source.code}.${hint}${renamed}`
      yield { code: 'UNDEFINED_KEY', message, key, ...place }
    }
  }
}
