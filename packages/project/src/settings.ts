import { loadConfig, type ResolvedConfig } from '@t18n/build'
import { T18nError } from '@t18n/core'
import type { SyntaxName } from '@t18n/core/syntaxes/syntax.js'
import { normalizeLocale } from '@t18n/locales'

/** The options that every command has. */
export interface SettingsFlags {
  config?: string
  defaultLocale?: string
  pattern?: string
  syntax?: SyntaxName
  /** Only the commands that read code have it. A bare `--src` means the config's. */
  src?: string[] | true
}

/** The config file with the command line laid over it. */
export interface Settings extends ResolvedConfig {
  dir: string
  defaultLocale: string
}

export async function loadSettings(
  dir: string | undefined,
  flags: SettingsFlags,
): Promise<Settings> {
  const config = await loadConfig({ file: flags.config })
  return {
    ...config,
    dir: dir ?? config.dir ?? 'i18n',
    pattern: flags.pattern ?? config.pattern,
    src: Array.isArray(flags.src) ? flags.src : config.src,
    syntax: flags.syntax ?? config.syntax,
    defaultLocale: localeCode(flags.defaultLocale ?? config.defaultLocale ?? 'en'),
  }
}

/** Normalises a code that the user gave. */
export function localeCode(given: string): string {
  const code = normalizeLocale(given)
  if (code) return code
  throw new T18nError('INVALID_OPTION', `"${given}" is not a locale code, such as de or pt-BR.`)
}
