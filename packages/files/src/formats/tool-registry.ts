// Apart from registry.ts, so that an application that only reads bundles no editor or sorter.
import { jsonTools } from './json/tools.js'
import { poTools, potTools } from './po/tools.js'
import type { FormatTools } from './tools.js'
import { yamlTools } from './yaml/tools.js'

const TOOLS = new Map([
  ['yml', yamlTools],
  ['yaml', yamlTools],
  ['json', jsonTools],
  ['po', poTools],
  ['pot', potTools],
])

/** A format of the user's own is only read, so its translations go to YAML. */
const READ_ONLY: FormatTools = { translatedAs: 'yml', canHold: () => false }

/** @param format An extension in lower case, without its dot. */
export function toolsFor(format: string): FormatTools {
  return TOOLS.get(format) ?? READ_ONLY
}
