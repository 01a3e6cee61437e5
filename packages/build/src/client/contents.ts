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
import type { Bundle, Bundled } from '@t18n/core/bundle/format.js'

export interface Contents {
  /** At any depth. */
  instructions: Instruction[]
  /** The names of the keys, at any depth. */
  names: Set<string>
  hasLists: boolean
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

export function contentsOf(bundles: readonly Bundle[]): Contents {
  const contents: Contents = { instructions: [], names: new Set(), hasLists: false }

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
  return contents
}
