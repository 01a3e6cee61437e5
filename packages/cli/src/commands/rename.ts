import { counted, oneLine } from '@t18n/project/io/describe.js'
import { idOf } from '@t18n/project/model/id.js'
import { Project } from '@t18n/project/project.js'
import { loadSettings } from '@t18n/project/settings.js'
import { print } from '../output.js'
import { type CommandDefinition, FOLDER, SRC } from './command.js'

interface Flags {
  dryRun?: boolean
  includeQuoted?: boolean
}

export const rename: CommandDefinition<Flags> = {
  name: 'rename',
  description: 'rename a key or a branch in every locale, and in the code',
  examples: ['rename cart.total checkout.sum --src src', 'rename cart basket ./i18n --dry-run'],
  configure(command) {
    command
      .argument('<old>', 'a key or a branch, such as cart.total')
      .argument('<new>', 'its new name, from the top of the catalog')
      .argument(...FOLDER)
      .option(...SRC)
      .option('--include-quoted', 'also rewrite a full name in quotes that is not seen to reach t')
      .option('--dry-run', 'print the changes as a diff, and write nothing')
  },
  async run([oldName = '', newName = '', dir], flags) {
    const { keysOfName, keysOfNewName } = await import('@t18n/project/refactor/names.js')
    const { renameKey } = await import('@t18n/project/refactor/rename.js')
    const { carryOut, printRemarks } = await import('../refactoring.js')
    const project = new Project(await loadSettings(dir, flags))
    project.requireReadable()
    const from = keysOfName(project.model, oldName)
    const to = keysOfNewName(project.model, from, newName)
    const result = await renameKey(project, from, to, { includeQuoted: flags.includeQuoted })
    const files = counted(carryOut(project, result, flags.dryRun), 'file')
    const messages = result.count > 1 ? `, with ${counted(result.count, 'message')},` : ''
    const verb = flags.dryRun ? 'Would rename' : 'Renamed'
    print(oneLine(`${verb} ${idOf(from)} to ${idOf(to)}${messages} in ${files}.`))
    return printRemarks(project, result)
  },
}
