import { resolve } from 'node:path'
import { findConfig } from '@t18n/build/config/loader.js'
import { readApplication } from '@t18n/build/scanner/disk/files.js'
import { Project } from '@t18n/project/project.js'
import { loadSettings, type SettingsFlags } from '@t18n/project/settings.js'
import { problemsOf } from './errors.js'

/** The config, and the code that it imports. It is not run for this. */
export async function configFiles({ config = findConfig(resolve('.')) }: SettingsFlags) {
  try {
    const modules = config ? (await readApplication([config])).modules : []
    return modules.map(({ file }) => file)
  } catch (error) {
    problemsOf(error)
    return []
  }
}

/**
 * The project in the working directory. Where the config names no code, all that is in the folder
 * is read. That may not be all that uses the keys, so none is then called unused.
 */
export async function openProject(flags: SettingsFlags): Promise<Project> {
  const given = await loadSettings(undefined, flags)
  const settings = { ...given, dir: resolve(given.dir) }
  if (settings.src) return new Project(settings)
  const rules = { ...settings.rules, UNUSED_KEY: 'off' as const }
  const guessed = new Project({ ...settings, rules, src: [resolve('.')] })
  // A folder of translations may have no code at all.
  return guessed.application().then(
    () => guessed,
    () => new Project(settings),
  )
}
