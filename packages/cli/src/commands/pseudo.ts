import { getLocale, T18nError } from '@t18n/core'
import type { Change } from '@t18n/files/formats/tools.js'
import { outlineOfNew } from '../exchange/outline.js'
import { counted, print, shortPath } from '../io/output.js'
import { writeFiles } from '../io/write.js'
import { closestLeaf } from '../model/counterpart.js'
import { type Leaf, tagsIn, withLeaves } from '../model/forms.js'
import { isPseudoLocale, Model } from '../model/model.js'
import type { Node } from '../model/node.js'
import { MARKUP_TAGS } from '../model/tags.js'
import { withDrafts } from '../project/draft.js'
import { readProject } from '../project/project.js'
import { loadSettings, localeCode } from '../project/settings.js'
import { pseudoText } from '../pseudo/text.js'
import { NOT_READ_BACK, refusal, store } from '../store/store.js'
import { type CommandDefinition, FOLDER } from './command.js'

export const pseudo: CommandDefinition<{ locale?: string; expand: string }> = {
  name: 'pseudo',
  description: 'write a pseudo-locale, to find untranslated text and tight layouts',
  examples: ['pseudo ./i18n', 'pseudo --locale ar-XB --expand 0'],
  configure(command) {
    command
      .argument(...FOLDER)
      .option('-l, --locale <code>', 'its code, with the region XA, XB or XC (default: en-XA)')
      .option('--expand <percent>', 'how much longer the texts get', '30')
  },
  async run([dir], flags) {
    const expand = /^\d+%?$/.test(flags.expand) ? Number.parseInt(flags.expand, 10) : Number.NaN
    if (!(expand <= 500)) {
      throw new T18nError('INVALID_OPTION', '--expand must be a whole number from 0 to 500.')
    }
    const project = readProject(await loadSettings(dir, flags))
    const model = new Model(project)
    const code = localeCode(flags.locale ?? `${getLocale(model.source.code).language}-XA`)
    if (!isPseudoLocale(code)) {
      const message = `${code} could be a real locale. Give one with the region XA, XB or XC, such as en-XA.`
      throw new T18nError('INVALID_OPTION', message)
    }

    const changes = [...model.source.messages.values()].map((node) =>
      changeFor(node, code, expand, model),
    )
    const { writes, refused } = await withDrafts(project, (read) =>
      store(changes, model.target(code), model, read),
    )
    if (refused[0]) throw refusal(NOT_READ_BACK, refused[0].change.keys, refused[0].file)
    writeFiles(writes)
    const files = writes.map(([path]) => shortPath(path)).join(', ')
    print(`${code}: ${counted(changes.length, 'message')}${files && ` in ${files}`}.`)
    return 0
  },
}

function changeFor(
  { keys, value, reader }: Node,
  code: string,
  expand: number,
  model: Model,
): Change {
  const leaves = outlineOfNew(value, model.source.code, code).map((steps): Leaf => {
    const text = closestLeaf(value, steps)?.value ?? ''
    if (typeof text !== 'string') return { steps, value: text }
    const markup = tagsIn(steps).find((tag) => MARKUP_TAGS.has(tag))
    return {
      steps,
      value: pseudoText(reader.split(keys, { steps, value: text }), { expand, markup }),
    }
  })
  return { keys, old: undefined, value: withLeaves(undefined, leaves), leaves }
}
