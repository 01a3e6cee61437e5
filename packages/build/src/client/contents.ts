// What a bundle holds, for a build to choose the client's parts by.
import {
  ATTRIBUTE,
  CHOICE,
  type Code,
  ELEMENT,
  type Instruction,
  SEQUENCE,
  VARIANTS,
} from '@t18n/core/bundle/code.js'
import type { Bundle, Bundled, BundledBranch } from '@t18n/core/bundle/format.js'
import { mapValues } from '@t18n/core/records.js'

export interface Contents {
  /** At any depth. */
  instructions: Instruction[]
  /** The names of the keys, at any depth. */
  names: Set<string>
  hasLists: boolean
  /** Whether some key is in one bundle and not in another. */
  hasGaps: boolean
}

function codesInside(instruction: Instruction): Code[] {
  switch (instruction[0]) {
    case SEQUENCE:
      return instruction[1]
    case CHOICE:
      return Object.values(instruction[2])
    case VARIANTS:
      return [instruction[1], instruction[2]]
    case ELEMENT:
      return [instruction[2], ...Object.values(instruction[3])]
    case ATTRIBUTE:
      return [instruction[1]]
    default:
      return []
  }
}

/** The same text for two branches that have the same keys. A plural's forms do not count. */
function outlineOf(bundled: Bundled): string {
  const [message, , keys] = Array.isArray(bundled) ? bundled : [null, null, bundled]
  if (message !== null || typeof keys !== 'object' || !keys) return ''
  const outlines = Object.entries(keys).map(([name, child]) => `${name}(${outlineOf(child)})`)
  return outlines.sort().join()
}

export function contentsOf(bundles: readonly Bundle[]): Contents {
  const contents: Contents = { instructions: [], names: new Set(), hasLists: false, hasGaps: false }

  function addCode(code: Code | null): void {
    if (!Array.isArray(code)) return
    contents.instructions.push(code)
    codesInside(code).forEach(addCode)
  }

  function addKey(bundled: Bundled): void {
    if (typeof bundled !== 'object' || !bundled) return
    if (Array.isArray(bundled)) addCode(bundled[0])
    const children = Array.isArray(bundled) ? (bundled[2] ?? {}) : bundled
    contents.hasLists ||= Array.isArray(children)
    for (const [name, child] of Object.entries(children)) {
      contents.names.add(name)
      addKey(child)
    }
  }

  for (const { messages } of bundles) addKey(messages)
  const outlines = bundles.map(({ messages }) => outlineOf(messages))
  contents.hasGaps = new Set(outlines).size > 1
  return contents
}

/** A plural's forms are in its message, and once more as keys below it. This leaves out those keys. */
export function withoutForms(branch: BundledBranch): BundledBranch {
  return mapValues(branch, (bundled): Bundled => {
    if (typeof bundled !== 'object' || !bundled) return bundled
    if (!Array.isArray(bundled)) return withoutForms(bundled)
    const [message, locale] = bundled
    if (message === null) return bundled
    return locale ? [message, locale] : [message]
  })
}
