import type { FormatTools } from '../tools.js'
import { editJson } from './editor.js'
import { jsonKeyEditor } from './key-editor.js'
import { sortJson } from './sorter.js'
import { hasSpelling } from './suffix-editor.js'
import { jsonAsWritten } from './written.js'

export const jsonTools: FormatTools = {
  canHold: ({ leaves }) => leaves.every(hasSpelling),
  edit: editJson,
  keyEditor: jsonKeyEditor,
  sort: sortJson,
  asWritten: jsonAsWritten,
}
