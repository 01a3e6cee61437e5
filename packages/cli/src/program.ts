import { createRequire } from 'node:module'
import { SYNTAX_NAMES } from '@t18n/core/syntaxes/syntax.js'
import { Command } from 'commander'
import type { CommandDefinition } from './commands/command.js'
import { commands } from './commands/index.js'

const EXIT_STATUS = `
Exit status: 0 fine, 1 findings, 2 a wrong call or unreadable input.
Run "t18n help <command>" for a command's options and examples.`

/** @param finish Is told the exit status of the command that ran. */
export function createProgram(finish: (status: number) => void): Command {
  const program = new Command('t18n')
    .description('Types, checks and exchange with translators, for a folder of translations.')
    .version(createRequire(import.meta.url)('t18n/package.json').version)
    .addHelpText('after', EXIT_STATUS)
    .showHelpAfterError('Add --help to see how to call it.')
    .exitOverride()

  for (const definition of commands as CommandDefinition<object>[]) {
    const examples = definition.examples.map((example) => `  t18n ${example}`).join('\n')
    const command = program
      .command(definition.name)
      .description(definition.description)
      .addHelpText('after', `\nExamples:\n${examples}`)
    definition.configure(command)
    command
      .option('--default-locale <code>', 'the source language (default: en)')
      .option('--pattern <pattern>', "how paths name the locale, as '{namespace}.{locale}.{ext}'")
      .addOption(
        command
          .createOption('--syntax <name>', 'the library whose way of writing the messages follow')
          .choices(SYNTAX_NAMES),
      )
      .option('-c, --config <file>', 'the config file (default: t18n.config.js)')
      .action(async () => finish(await definition.run(command.args, command.opts())))
  }
  return program
}
