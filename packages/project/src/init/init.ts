// Sets a project up: the translations folder, the config file and the types. It overwrites nothing.
import { existsSync, lstatSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { T18nError } from '@t18n/core'
import { counted, oneLine, shortPath } from '../io/describe.js'
import { writeFiles } from '../io/write.js'
import { Project } from '../project.js'
import { loadSettings, type Settings, type SettingsFlags } from '../settings.js'
import { findStack } from '../stacks/index.js'
import type { Stack } from '../stacks/stack.js'
import { findClash } from '../types/clash.js'
import { typesEdits } from '../types/renewal.js'
import { detectCatalog, detectCode } from './detect.js'
import { type FoundFolder, findFolders, inspectFolder } from './folder.js'
import { readManifest } from './manifest.js'
import { nextSteps } from './next-steps.js'
import { configText, STARTER, VITE_TYPES } from './texts.js'
import { checkTypesFile, chooseTypesFile, defaultTypesFile, findIgnored } from './types-file.js'

export interface InitFlags extends SettingsFlags {
  out?: string
}

export interface InitResult {
  /** Why TypeScript would not take the types. */
  warning?: T18nError
  /** What the user has yet to do. */
  steps: string
}

type Say = (line: string) => void
type NewFile = [path: string, text: string]

/** Of Nuxt's folders, only this one is typed for both the app and the server. */
const NUXT_TYPES = 'shared/t18n.d.ts'

/** @param say Is told of each finding and each file as it goes, since a later step may fail. */
export async function initProject(
  dir: string | undefined,
  flags: InitFlags,
  say: Say,
): Promise<InitResult> {
  const manifest = readManifest()
  const stack = findStack(manifest)
  const out = flags.out ?? chooseTypesFile(stack?.name === 'nuxt' ? NUXT_TYPES : undefined)
  checkTypesFile(out)
  const hasSrc = existsSync('src')
  const isModule = manifest.type === 'module'
  const configFile = flags.config ?? (isModule ? 't18n.config.js' : 't18n.config.mjs')
  const given = await loadGivenSettings(dir, flags)

  const found = findTranslations(given, dir === undefined && !given.file, say)
  if (!found) create([starter(given)], say)
  // A config file that is there has the last word, since it is what the other commands read.
  const catalog = found && !given.file ? detectCatalog(given, found, flags, say) : given
  const settings = given.file ? given : { ...catalog, regional: true, ...detectCode(stack) }

  const isCommonJs = configFile.endsWith('.cjs') || (configFile.endsWith('.js') && !isModule)
  const config = configText(settings, dirname(configFile), isCommonJs)
  create([[given.file ?? configFile, config], ...typesFiles(settings, out, stack)], say)

  const isDefault = resolve(out) === resolve(defaultTypesFile())
  const typesCommand = isDefault ? 't18n types' : `t18n types --out ${out}`
  return {
    warning: findClash(out) ?? findIgnored(out),
    steps: nextSteps(settings, { stack, isNew: !found, hasSrc, typesCommand }),
  }
}

/** Here, --config may name the file to write. */
async function loadGivenSettings(dir: string | undefined, flags: SettingsFlags): Promise<Settings> {
  if (flags.config === undefined || existsSync(flags.config)) return loadSettings(dir, flags)
  return { ...(await loadSettings(dir, { ...flags, config: undefined })), file: undefined }
}

function findTranslations(given: Settings, maySearch: boolean, say: Say): FoundFolder | undefined {
  const options = { pattern: given.pattern, formats: given.formats, syntax: given.syntax }
  const [found, ...others] = maySearch ? findFolders(options) : [inspectFolder(given.dir, options)]
  if (!found) return
  const locales = counted(new Set(found.files.map(({ locale }) => locale)).size, 'locale')
  say(oneLine(`Found ${locales} in ${shortPath(found.dir)}.`))
  for (const { dir } of others as FoundFolder[]) {
    say(oneLine(`${shortPath(dir)} has translations too. To use those, change dir in the config.`))
  }
  return found
}

function starter({ dir, defaultLocale, pattern, syntax }: Settings): NewFile {
  if (pattern || (syntax && syntax !== 't18n')) {
    const message = `No translation files fit the ${pattern ? 'pattern' : 'syntax'}. Add one, or correct the path.`
    throw new T18nError('NO_FILES', message, { file: dir })
  }
  return [join(dir, `${defaultLocale}.yml`), STARTER]
}

function typesFiles(settings: Settings, out: string, stack: Stack | undefined): NewFile[] {
  const project = new Project(settings)
  project.requireReadable()
  // A new map would not fit the types that are kept.
  const files: NewFile[] = isThere(out)
    ? [[out, '']]
    : typesEdits(project, project.model, [{ file: resolve(out) }]).map(({ file, text }) => [
        file,
        text,
      ])
  // Nuxt's module adds the reference itself.
  const needsReference = stack?.kind === 'vite' && stack.name !== 'nuxt'
  return needsReference ? [...files, [join(dirname(out), 't18n-env.d.ts'), VITE_TYPES]] : files
}

/** A link that leads nowhere is there. */
const isThere = (path: string): boolean => !!lstatSync(path, { throwIfNoEntry: false })

/** Writes the files that are not there. A declaration's map goes without saying. */
function create(files: NewFile[], say: Say): void {
  const created = writeFiles(files.filter(([path]) => !isThere(path)))
  for (const [path] of files.filter(([path]) => !path.endsWith('.map'))) {
    say(oneLine(`${created.includes(path) ? 'Wrote' : 'Kept'} ${shortPath(path)}.`))
  }
}
