import type { Format } from '../format.js'
import { gatherAll } from '../json/gather.js'
import { parseYaml } from './document.js'
import { textCutByComments } from './doubts.js'
import { yamlLocator } from './locator.js'
import { TreeBuilder } from './tree-builder.js'

export const yamlFormat: Format = {
  read(source, context) {
    const { warn, syntax } = context
    const { document, warnings } = parseYaml(source.text, source.file)
    for (const warning of warnings) warn(warning)
    const tree = new TreeBuilder(source, warn, syntax === 'rails').build(document.contents)
    return syntax === 'i18next' ? gatherAll(tree, context) : tree
  },
  locator: yamlLocator,
  doubts: textCutByComments,
}
