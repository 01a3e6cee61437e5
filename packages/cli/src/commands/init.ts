import { existsSync, lstatSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { T18nError } from '@t18n/core'
import { type FoundFolder, findFolders, inspectFolder } from '@t18n/project/init/folder.js'
import { findLibrary, readManifest } from '@t18n/project/init/manifest.js'
import { guessSourceLocale } from '@t18n/project/init/source-locale.js'
import { configText, nextSteps, STARTER } from '@t18n/project/init/texts.js'
import {
  checkTypesFile,
  chooseTypesFile,
  defaultTypesFile,
  findIgnored,
} from '@t18n/project/init/types-file.js'
import { counted, describeError, oneLine, shortPath } from '@t18n/project/io/describe.js'
import { writeFiles } from '@t18n/project/io/write.js'
import { Model } from '@t18n/project/model/model.js'
import { loadSettings, type Settings, type SettingsFlags } from '@t18n/project/settings.js'
import { readTranslations } from '@t18n/project/translations/translations.js'
import { findClash } from '@t18n/project/types/clash.js'
import { declarations } from '@t18n/project/types/declarations.js'
import { print, printError } from '../output.js'
import type { CommandDefinition } from './command.js'

interface Flags {
  out?: string
}

export const init: CommandDefinition<Flags> = {
  name: 'init',
  description: 'set a project up: the translations folder, the config file and the types',
  examples: ['init', 'init ./locales --default-locale de', 'init --out src/t18n.d.ts'],
  configure(command) {
    command
      .argument('[dir]', 'the translations folder (default: the one found, or a new ./i18n)')
      .option('-o, --out <file>', 'the declaration file (default: where tsconfig.json sees it)')
  },
  async run([dir], flags) {
    const out = flags.out ?? chooseTypesFile()
    checkTypesFile(out)
    const isModule = readManifest().type === 'module'
    const configFile = flags.config ?? (isModule ? 't18n.config.js' : 't18n.config.mjs')
    const given = await loadGivenSettings(dir, flags)

    const found = findTranslations(given, dir === undefined && !given.file)
    if (!found) writeStarter(given)
    // A config file that is there has the last word, since it is what the other commands read.
    const settings = given.file ? given : { ...detectSettings(given, found, flags), regional: true }

    const isCommonJs = configFile.endsWith('.cjs') || (configFile.endsWith('.js') && !isModule)
    create([
      [given.file ?? configFile, configText(settings, dirname(configFile), isCommonJs)],
      [out, declarations(new Model(readTranslations(settings)))],
    ])
    const warning = findClash(out) ?? findIgnored(out)
    if (warning) printError(describeError(warning, 'warning'))

    const isDefault = resolve(out) === resolve(defaultTypesFile())
    print(nextSteps(settings, !found, isDefault ? 't18n types' : `t18n types --out ${out}`))
    return 0
  },
}

/** Here, --config may name the file to write. */
async function loadGivenSettings(dir: string | undefined, flags: SettingsFlags): Promise<Settings> {
  if (flags.config === undefined || existsSync(flags.config)) return loadSettings(dir, flags)
  return { ...(await loadSettings(dir, { ...flags, config: undefined })), file: undefined }
}

function findTranslations(given: Settings, maySearch: boolean): FoundFolder | undefined {
  const options = { pattern: given.pattern, formats: given.formats, syntax: given.syntax }
  const [found, ...others] = maySearch ? findFolders(options) : [inspectFolder(given.dir, options)]
  if (!found) return
  const locales = counted(new Set(found.files.map(({ locale }) => locale)).size, 'locale')
  print(oneLine(`Found ${locales} in ${shortPath(found.dir)}.`))
  for (const { dir } of others as FoundFolder[]) {
    print(
      oneLine(`${shortPath(dir)} has translations too. To use those, change dir in the config.`),
    )
  }
  return found
}

function writeStarter({ dir, defaultLocale, pattern, syntax }: Settings): void {
  if (pattern || (syntax && syntax !== 't18n')) {
    const message = `No translation files fit the ${pattern ? 'pattern' : 'syntax'}. Add one, or correct the path.`
    throw new T18nError('NO_FILES', message, { file: dir })
  }
  create([[join(dir, `${defaultLocale}.yml`), STARTER]])
}

function detectSettings(
  given: Settings,
  found: FoundFolder | undefined,
  flags: SettingsFlags,
): Settings {
  if (!found) return given
  const settings = { ...given, dir: found.dir, pattern: found.pattern }
  const library = findLibrary(readManifest())
  if (library && !given.syntax) {
    settings.syntax = library.syntax
    print(`The syntax is ${library.syntax}, since package.json has ${library.name}.`)
  }
  if (library?.empty && library.syntax === settings.syntax) {
    settings.empty = library.empty
    print(`A translation that is "" falls back, as in ${library.name}.`)
  }
  if (!flags.defaultLocale) {
    settings.defaultLocale = guessSourceLocale(readTranslations(settings))
    print(`The source language seems to be ${settings.defaultLocale}.`)
  }
  return settings
}

/** Writes the files that are not there. A link that leads nowhere is there. */
function create(files: [path: string, text: string][]): void {
  const created = writeFiles(files.filter(([path]) => !lstatSync(path, { throwIfNoEntry: false })))
  for (const [path] of files) {
    print(oneLine(`${created.includes(path) ? 'Wrote' : 'Kept'} ${shortPath(path)}.`))
  }
}
