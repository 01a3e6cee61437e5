import { pluralsOf } from './choices.js'
import { selectionsOf } from './forms.js'
import { type Node, textsOf } from './node.js'
import { everydayCounts } from './plural.js'

/** Whether a plural was translated as one text, which cannot be right for every count. */
export function isFlatPlural(node: Node, original: Node): boolean {
  if (typeof node.value !== 'string') return false
  const tagged = selectionsOf(original.value).find(({ tag }) => tag === 'pl')
  const inline = pluralsOf(original).find(({ part }) => !part.ordinal)?.part
  const forms = (tagged ?? inline)?.forms
  if (!forms || Object.keys(forms).length === 1 || pluralsOf(node).length) return false
  if (everydayCounts(node.reader.locale).size < 2) return false
  // `Files: 5` suits any count, but a word after the number has to agree with it.
  const parts = [textsOf(node)[0]?.message].flat()
  const at = parts.findIndex(
    (part) =>
      typeof part === 'object' &&
      'source' in part &&
      part.type === 'variable' &&
      (part.count || part.name === inline?.of?.name),
  )
  const next = parts[at + 1]
  return at >= 0 && typeof next === 'string' && /^\s\p{L}/u.test(next)
}
