import { T18nError } from '@t18n/core'
import { isFolder } from '@t18n/project/exchange/read.js'
import { counted, oneLine } from '@t18n/project/io/describe.js'
import { Project } from '@t18n/project/project.js'
import { loadSettings } from '@t18n/project/settings.js'
import { print } from '../output.js'
import { type CommandDefinition, SRC } from './command.js'

interface Flags {
  dir?: string
  unused?: boolean
  force?: boolean
  dryRun?: boolean
}

export const remove: CommandDefinition<Flags> = {
  name: 'remove',
  description: 'remove keys from every locale: those that you name, or those that are unused',
  examples: ['remove cart.total old --src src', 'remove --unused --src src --dry-run'],
  configure(command) {
    command
      .argument('[keys...]', 'keys or branches, such as cart.total')
      .option('--dir <dir>', 'the translations folder (default: ./i18n)')
      .option(...SRC)
      .option('--unused', 'remove the messages that the code surely does not use')
      .addOption(
        command.createOption('--force', 'remove keys that are still in use').conflicts('unused'),
      )
      .option('--dry-run', 'print the changes as a diff, and write nothing')
  },
  async run(args, flags) {
    const { dir, names } = splitArguments(args, flags)
    if (!!flags.unused === names.length > 0) {
      throw new T18nError('INVALID_OPTION', 'Either name the keys to remove, or give --unused.')
    }
    const project = new Project(await loadSettings(dir, flags))
    project.requireReadable()
    return flags.unused ? sweep(project, flags) : byName(project, names, flags)
  },
}

/** The other commands take the folder as an argument, so a path to one is taken for that here too. */
function splitArguments(args: string[], flags: Flags): { dir?: string; names: string[] } {
  const isDir = (arg: string) => (flags.unused || /[/\\]/.test(arg)) && isFolder(arg)
  const dir = flags.dir === undefined ? args.find(isDir) : undefined
  return { dir: dir ?? flags.dir, names: args.filter((arg) => arg !== dir) }
}

function printSummary(count: number, files: number, { dryRun }: Flags): void {
  print(
    `${dryRun ? 'Would remove' : 'Removed'} ${counted(count, 'message')} from ${counted(files, 'file')}.`,
  )
}

async function byName(project: Project, names: string[], flags: Flags): Promise<number> {
  const { keysOfName } = await import('@t18n/project/refactor/names.js')
  const { removeNamed } = await import('@t18n/project/refactor/remove.js')
  const { carryOut, printRemarks } = await import('../refactoring.js')
  const paths = names.map((name) => keysOfName(project.model, name))
  const result = await removeNamed(project, paths, flags.force)
  printSummary(result.count, carryOut(project, result, flags.dryRun), flags)
  printRemarks(project, result)
  return 0
}

async function sweep(project: Project, flags: Flags): Promise<number> {
  const { removeUnused } = await import('@t18n/project/refactor/unused.js')
  const { carryOut, printPlaces, printRemarks } = await import('../refactoring.js')
  const result = await removeUnused(project)
  if (result.unsure.length) {
    print(
      'Nothing was removed. t18n check --ignore-dynamic lists the keys that may be unused, to remove by name.',
    )
    printPlaces('These may use any key:', result.unsure)
    return 1
  }
  const files = carryOut(project, result, flags.dryRun)
  for (const { id } of result.removed) print(oneLine(`  ${id}`))
  if (files) printSummary(result.count, files, flags)
  else print('No message is surely unused.')
  return printRemarks(project, result)
}
