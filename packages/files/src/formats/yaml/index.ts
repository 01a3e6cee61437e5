import type { Format } from '../format.js'
import { parseYaml } from './document.js'
import { textCutByComments } from './doubts.js'
import { yamlLocator } from './locator.js'
import { TreeBuilder } from './tree-builder.js'

export const yamlFormat: Format = {
  read(source, { warn }) {
    const { document, warnings } = parseYaml(source.text, source.file)
    for (const warning of warnings) warn(warning)
    return new TreeBuilder(source, warn).build(document.contents)
  },
  locator: yamlLocator,
  doubts: textCutByComments,
}
