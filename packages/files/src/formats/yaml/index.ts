import type { Format } from '../format.js'
import { gatherAll } from '../json/gather.js'
import { textCutByComments } from './doubts.js'
import { yamlLocator } from './locator.js'
import { readPlainYaml } from './plain.js'
import { readYaml } from './tree-builder.js'

export const yamlFormat: Format = {
  read(source, context) {
    const { warn, syntax } = context
    const hasLinks = syntax === 'rails'
    const tree = readPlainYaml(source.text, hasLinks) ?? readYaml(source, warn, hasLinks)
    return syntax === 'i18next' ? gatherAll(tree, context) : tree
  },
  locator: yamlLocator,
  doubts: textCutByComments,
}
