import { getLocale, T18nError } from '@t18n/core'
import type { Change } from '@t18n/files/formats/tools.js'
import { outlineOfNew } from '@t18n/project/exchange/outline.js'
import { counted, shortPath } from '@t18n/project/io/describe.js'
import { writeFiles } from '@t18n/project/io/write.js'
import { closestLeaf } from '@t18n/project/model/counterpart.js'
import { type Leaf, tagsIn, withLeaves } from '@t18n/project/model/forms.js'
import { isPseudoLocale, Model } from '@t18n/project/model/model.js'
import type { Node } from '@t18n/project/model/node.js'
import { MARKUP_TAGS } from '@t18n/project/model/tags.js'
import { pseudoText } from '@t18n/project/pseudo/text.js'
import { loadSettings, localeCode } from '@t18n/project/settings.js'
import { NOT_READ_BACK, refusal, store } from '@t18n/project/store/store.js'
import { withDrafts } from '@t18n/project/translations/draft.js'
import { readTranslations } from '@t18n/project/translations/translations.js'
import { print } from '../output.js'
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
    const translations = readTranslations(await loadSettings(dir, flags))
    const model = new Model(translations)
    const code = localeCode(flags.locale ?? `${getLocale(model.source.code).language}-XA`)
    if (!isPseudoLocale(code)) {
      const message = `${code} could be a real locale. Give one with the region XA, XB or XC, such as en-XA.`
      throw new T18nError('INVALID_OPTION', message)
    }

    const changes = [...model.source.messages.values()].map((node) =>
      changeFor(node, code, expand, model),
    )
    const { writes, refused } = await withDrafts(translations, (read) =>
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
