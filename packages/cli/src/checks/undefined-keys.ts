import { resolveUse } from '@t18n/build/scanner/resolution.js'
import { idOf } from '../model/id.js'
import { findNode } from '../model/node.js'
import type { CheckInput, Finding } from './finding.js'
import { suggestion } from './suggestion.js'

export function* checkUndefinedKeys({ model, scan }: CheckInput): Generator<Finding> {
  if (!scan) return
  yield* scan.problems
  const resolved = scan.uses.map((use) => ({ use, ...resolveUse(use, model.known) }))
  // `t` is a common name. One of unknown origin is ours if it is once used as ours.
  const proven = new Set(resolved.filter((each) => each.isProof).map(({ use }) => use.origin))

  for (const { use, node, missing, isCalledBranch } of resolved) {
    if (!use.origin.isCertain && !proven.has(use.origin) && !node.keys.length) continue
    if (!use.origin.isCertain && !proven.has(use.origin) && node.shape !== 'branch') continue
    if (isCalledBranch) {
      const message = `${node.id} is a ${node.shape}, and is used as a message. Name a key in it.`
      yield { code: 'UNDEFINED_KEY', message, key: node.id, ...use.position }
    } else if (missing?.length) {
      const key = idOf([...node.keys, ...missing])
      const path = [...node.keys, ...missing].join('.')
      const others = model.targets.filter(({ root }) => findNode(root, path))
      const hint = others.length
        ? ` Only ${others.map(({ code }) => code).join(', ')} has it.`
        : suggestion(missing[0] as string, node.children.keys())
      const message = `${key} is used here, but is not in ${model.source.code}.${hint}`
      yield { code: 'UNDEFINED_KEY', message, key, ...use.position }
    }
  }
}
