import { T18nError } from '@t18n/core'
import { counted, shortPath } from '@t18n/project/io/describe.js'
import { writeFiles } from '@t18n/project/io/write.js'
import { Lock } from '@t18n/project/lock/lock.js'
import { keyMatcher } from '@t18n/project/model/id.js'
import { Model } from '@t18n/project/model/model.js'
import { loadSettings, localeCode } from '@t18n/project/settings.js'
import { readTranslations } from '@t18n/project/translations/translations.js'
import { print } from '../output.js'
import { type CommandDefinition, FOLDER, list, repeated } from './command.js'

interface Flags {
  accept?: string[]
  locale?: string[]
}

export const lock: CommandDefinition<Flags> = {
  name: 'lock',
  description: 'record the source text of new and edited translations, to tell when they go stale',
  examples: ['lock ./i18n', 'lock --accept user.name', "lock --accept 'errors.*' --locale de"],
  configure(command) {
    command
      .argument(...FOLDER)
      .option(
        '--accept <key>',
        "take stale translations, and a machine's, as right; * matches anything",
        repeated,
      )
      .option('-l, --locale <codes>', 'accept in these locales only', list)
  },
  async run([dir], flags) {
    const { accept = [], locale } = flags
    const settings = await loadSettings(dir, flags)
    const model = new Model(readTranslations(settings))
    const locales = locale?.map(localeCode)
    if (locales && !accept.length) throw invalid('--locale only narrows --accept. Give that too.')
    for (const code of locales ?? []) {
      if (!model.target(code).files.length) throw invalid(`There are no translations into ${code}.`)
    }
    for (const pattern of accept) {
      if ([...model.source.messages.keys()].some(keyMatcher([pattern]))) continue
      throw invalid(`No key matches "${pattern}". Give a key, a branch, or a pattern with *.`)
    }

    const matches = keyMatcher(accept)
    const file = Lock.read(settings) ?? new Lock(Lock.pathFor(settings))
    const { recorded, accepted, stale } = file.update(
      model,
      (code, id) => matches(id) && (!locales || locales.includes(code)),
    )
    writeFiles([[file.path, String(file)]])
    const summary = `${counted(recorded, 'translation')} recorded, ${accepted} accepted, ${stale} stale`
    print(`${shortPath(file.path)}: ${summary}.`)
    return 0
  },
}

function invalid(message: string): T18nError {
  return new T18nError('INVALID_OPTION', message)
}
