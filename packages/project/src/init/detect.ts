// The settings of a new config file.
import { existsSync } from 'node:fs'
import type { Settings, SettingsFlags } from '../settings.js'
import type { Stack } from '../stacks/stack.js'
import { readTranslations } from '../translations/translations.js'
import type { FoundFolder } from './folder.js'
import { findLibrary, readManifest } from './manifest.js'
import { guessSourceLocale } from './source-locale.js'

/** Where the frameworks' scaffolds and manuals put an application's code. */
const USUAL_SOURCES = `src app pages components layouts screens features composables hooks stores
  lib utils shared server App.tsx App.jsx App.js`.split(/\s+/)

/** How to read translations that were there already. */
export function detectCatalog(
  given: Settings,
  found: FoundFolder,
  flags: SettingsFlags,
  say: (line: string) => void,
): Settings {
  const settings = { ...given, dir: found.dir, pattern: found.pattern }
  const library = findLibrary(readManifest())
  if (library && !given.syntax) {
    settings.syntax = library.syntax
    say(`The syntax is ${library.syntax}, since package.json has ${library.name}.`)
  }
  if (library?.empty && library.syntax === settings.syntax) {
    settings.empty = library.empty
    say(`A translation that is "" falls back, as in ${library.name}.`)
  }
  if (!flags.defaultLocale) {
    settings.defaultLocale = guessSourceLocale(readTranslations(settings))
    say(`The source language seems to be ${settings.defaultLocale}.`)
  }
  return settings
}

/** Where the code is, if the stack tells. A wrong guess would have keys in use reported as unused. */
export function detectCode(stack: Stack | undefined): Pick<Settings, 'src' | 'rules'> {
  if (!stack) return {}
  const isServer = stack.kind === 'server'
  // A server's code may lie anywhere, unless it has a folder `src`.
  if (isServer && !existsSync('src')) return {}
  const src = (isServer ? ['src', 'views'] : USUAL_SOURCES).filter((path) => existsSync(path))
  if (!src.length) return {}
  // Most of a server's sentences are for logs and for other programs.
  return isServer ? { src } : { src, rules: { HARD_CODED_TEXT: 'warning' } }
}
