import type { SettingsFlags } from '@t18n/project/settings.js'
import type { Command } from 'commander'

/** One command. Every command also has the options of `SettingsFlags`. */
export interface CommandDefinition<Flags> {
  name: string
  description: string
  /** Calls for `--help`, without the leading `t18n`. */
  examples: string[]
  /** Declares its arguments and options. */
  configure(command: Command): void
  /** Gives 0, or 1 for findings. A T18nError that it throws is printed, and the status is 2. */
  run(args: string[], flags: Flags & SettingsFlags): Promise<number>
}

/** For `command.argument(...FOLDER)`. */
export const FOLDER = ['[dir]', 'the translations folder (default: ./i18n)'] as const

/** For `command.option(...SRC)`. */
export const SRC = [
  '--src <path>',
  'code that uses the keys: a folder, file or glob; repeatable',
  repeated,
] as const

/** Parses an option that may be repeated. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}

/** Parses an option that may be repeated, or hold several values with commas between them. */
export function list(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(',').map((item) => item.trim())]
}
