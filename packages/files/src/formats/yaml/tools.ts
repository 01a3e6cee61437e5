import { jsonAsWritten } from '../json/written.js'
import type { FormatTools } from '../tools.js'
import { editYaml } from './editing/editor.js'
import { yamlKeyEditor } from './editing/key-editor.js'
import { sortYaml } from './editing/sorter.js'

export const yamlTools: FormatTools = {
  canHold: () => true,
  edit: editYaml,
  keyEditor: yamlKeyEditor,
  sort: sortYaml,
  asWritten: (file, source) =>
    file.syntax === 'i18next' ? jsonAsWritten(file, source) : undefined,
}
