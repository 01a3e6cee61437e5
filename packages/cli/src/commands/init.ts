import { describeError } from '@t18n/project/io/describe.js'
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
    const { initProject } = await import('@t18n/project/init/init.js')
    const { warning, steps } = await initProject(dir, flags, print)
    if (warning) printError(describeError(warning, 'warning'))
    print(steps)
    return 0
  },
}
