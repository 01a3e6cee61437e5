import { resolve } from 'node:path'
import { T18nError } from '@t18n/core'
import { FileLoader } from '@t18n/files'
import { writeEdits } from '@t18n/project/edits/disk.js'
import {
  checkTypesFile,
  DEFAULT_TYPES_FILE,
  defaultTypesFile,
  findIgnored,
} from '@t18n/project/init/types-file.js'
import { counted, describeError, shortPath } from '@t18n/project/io/describe.js'
import { Project } from '@t18n/project/project.js'
import { loadSettings, type Settings } from '@t18n/project/settings.js'
import { findClash } from '@t18n/project/types/clash.js'
import { isTypeName } from '@t18n/project/types/declarations.js'
import { print, printError } from '../output.js'
import { type CommandDefinition, FOLDER } from './command.js'

interface Flags {
  out: string
  name?: string
  watch?: boolean
  check?: boolean
}

export const types: CommandDefinition<Partial<Flags>> = {
  name: 'types',
  description: 'write a declaration file that types t from the translations',
  examples: [
    'types ./i18n --out src/t18n.d.ts',
    'types --watch',
    'types ./emails --out src/emails.d.ts --name Emails',
  ],
  configure(command) {
    command
      .argument(...FOLDER)
      .option('-o, --out <file>', 'the file to write (default: the one from init, or t18n.d.ts)')
      .option('--name <Name>', 'export a type of this name, for a second catalog')
      .option('-w, --watch', 'write again after each change')
      .addOption(
        command
          .createOption('--check', 'write nothing, and exit with 1 if the file is out of date')
          .conflicts('watch'),
      )
  },
  async run([dir], given) {
    // A second catalog must not land on the types of the first.
    const out = given.out ?? (given.name === undefined ? defaultTypesFile() : DEFAULT_TYPES_FILE)
    const flags = { ...given, out }
    checkFlags(flags)
    const settings = await loadSettings(dir, flags)
    // The file of a second catalog is imported, so it need not be included.
    const warning = findClash(out) ?? (flags.name === undefined ? findIgnored(out) : undefined)
    if (warning) printError(describeError(warning, 'warning'))
    return flags.watch ? watch(settings, flags) : generate(settings, flags)
  },
}

function checkFlags({ name, out }: Flags): void {
  if (name !== undefined && !isTypeName(name)) {
    const message = `"${name}" cannot be the name. Give an unused, capitalised one, such as Emails.`
    throw new T18nError('INVALID_OPTION', message)
  }
  checkTypesFile(out)
}

async function generate(settings: Settings, { out, name, check }: Flags): Promise<number> {
  const { typesEdits } = await import('@t18n/project/types/renewal.js')
  const project = new Project(settings)
  project.requireReadable()
  const file = resolve(out)
  const edits = typesEdits(project, project.model, [{ file, name, withoutMap: check }])
  const isFresh = !edits.some((edit) => edit.file === file)
  if (check && !isFresh) {
    print(`${shortPath(out)} is out of date. Run t18n types.`)
    return 1
  }
  writeEdits(edits)
  const count = counted(project.model.source.messages.size, 'message')
  print(isFresh ? `${shortPath(out)} is up to date.` : `Wrote ${shortPath(out)}: ${count}.`)
  return 0
}

/** Runs until it is interrupted. A broken file is reported, and the last good types stay. */
async function watch(settings: Settings, flags: Flags): Promise<number> {
  const { dir, pattern, formats, syntax, extensions = [] } = settings
  const report = (error: T18nError) => printError(describeError(error))
  const update = async () => {
    try {
      await generate(settings, flags)
    } catch (error) {
      for (const each of error instanceof AggregateError ? error.errors : [error]) {
        if (!(each instanceof T18nError)) throw each
        report(each)
      }
    }
  }
  const loaders = [new FileLoader(dir, { pattern, formats, syntax })]
  loaders.push(...extensions.map((folder) => new FileLoader(folder, { syntax })))
  for (const loader of loaders) loader.watch(update, report)
  await update()
  print(`Watching ${shortPath(dir)} for changes.`)
  // A loader's watcher lets the process end, so something else has to hold it.
  return new Promise(() => setInterval(() => {}, 2 ** 30))
}
