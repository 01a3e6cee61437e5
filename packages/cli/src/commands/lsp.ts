import { resolve } from 'node:path'
import { type CommandDefinition, SRC } from './command.js'

interface Flags {
  /** This is the process of one project, which the server has started. */
  project?: boolean
}

export const lsp: CommandDefinition<Flags> = {
  name: 'lsp',
  description: 'run the language server, for an editor',
  examples: ['lsp --stdio'],
  configure(command) {
    command
      .option('--stdio', 'talk to the editor on standard input and output, which is the default')
      .option(...SRC)
      .addOption(command.createOption('--project').hideHelp())
      // Some clients add it, and the protocol's library reads it.
      .addOption(command.createOption('--clientProcessId <id>').hideHelp())
  },
  async run(_, { project, config, src, defaultLocale, pattern, syntax }) {
    if (project) {
      const { serveProject } = await import('@t18n/lsp/worker/main.js')
      serveProject()
    } else {
      const { serve } = await import('@t18n/lsp/server.js')
      // Each project runs in its own folder.
      const paths = Array.isArray(src) ? src.map((path) => resolve(path)) : undefined
      serve({ config: config && resolve(config), src: paths, defaultLocale, pattern, syntax })
    }
    // The open connection keeps the process alive.
    return 0
  },
}
