import type { FormatTools } from '../tools.js'
import { editYaml } from './editing/editor.js'
import { sortYaml } from './editing/sorter.js'

export const yamlTools: FormatTools = { canHold: () => true, edit: editYaml, sort: sortYaml }
