import type { FormatTools } from '../tools.js'
import { editPo } from './editor.js'
import { isGettext } from './file.js'
import { poKeyEditor } from './key-editor.js'
import { poAsWritten } from './written.js'

export const poTools: FormatTools = {
  usesUnderscore: true,
  // A new entry takes its msgid, flags and msgid_plural from the source's.
  canHold: (_, sourceFormat) => isGettext(sourceFormat),
  edit: editPo,
  keyEditor: () => poKeyEditor,
  asWritten: poAsWritten,
}

export const potTools: FormatTools = {
  translatedAs: 'po',
  canHold: () => false,
  keyEditor: () => poKeyEditor,
  asWritten: poAsWritten,
}
