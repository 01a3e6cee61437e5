import { counted, shortPath } from '@t18n/project/io/describe.js'
import { writeFiles } from '@t18n/project/io/write.js'
import { sortFiles } from '@t18n/project/refactor/sort.js'
import { loadSettings } from '@t18n/project/settings.js'
import { readTranslations } from '@t18n/project/translations/translations.js'
import { print } from '../output.js'
import { type CommandDefinition, FOLDER } from './command.js'

export const normalize: CommandDefinition<{ check?: boolean }> = {
  name: 'normalize',
  description: 'sort the keys of YAML and JSON files, and change nothing else',
  examples: ['normalize ./i18n', 'normalize ./i18n --check'],
  configure(command) {
    command
      .argument(...FOLDER)
      .option('--check', 'write nothing, and exit with 1 if a file is not sorted')
  },
  async run([dir], flags) {
    const translations = readTranslations(await loadSettings(dir, flags))
    const { changes, sortable, others } = await sortFiles(translations)
    if (!flags.check) writeFiles(changes.map(({ path, bytes }) => [path, bytes]))
    for (const { path, line } of changes) {
      if (flags.check)
        print(`${shortPath(path)}:${line}:1: Keys are out of order. Run t18n normalize.`)
      else print(`Sorted ${shortPath(path)}.`)
    }
    if (!changes.length) print(`${counted(sortable, 'file')} in order.`)
    if (others) print(`${counted(others, 'file')} in other formats left alone.`)
    return flags.check && changes.length ? 1 : 0
  },
}
