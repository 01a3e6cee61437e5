import { PLURAL_TAGS } from '../editing/forms.js'
import { type Leaf, tagsIn } from '../editing/leaves.js'
import type { FormatTools } from '../tools.js'
import { editJson } from './editor.js'
import { sortJson } from './sorter.js'
import { jsonAsWritten } from './written.js'

export const jsonTools: FormatTools = {
  canHold: ({ leaves }) => leaves.every(hasSpelling),
  edit: editJson,
  sort: sortJson,
  asWritten: jsonAsWritten,
}

/** JSON has no tags but plurals, as suffixes, and no suffix for an exact number but 0. */
function hasSpelling({ steps }: Leaf): boolean {
  const tags = tagsIn(steps)
  const forms = steps.flatMap((step) => ('key' in step ? step.key : []))
  const isSuffix = (form: string) => !/^\d/.test(form) || form === '0'
  return !tags.length || (tags.every((tag) => PLURAL_TAGS.has(tag)) && forms.every(isSuffix))
}
