import { T18nError } from '@t18n/core'
import { describeError } from '@t18n/project/io/describe.js'
import { CommanderError } from 'commander'
import { printError } from './output.js'
import { createProgram } from './program.js'

/** `t18n check | head` stops reading early, which is no fault. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error
}

/** Runs the `t18n` command. Gives 0 if all is fine, 1 for findings, 2 for a wrong call or input. */
export async function main(argv: readonly string[]): Promise<number> {
  let status = 0
  process.stdout.off('error', ignoreClosedPipe).on('error', ignoreClosedPipe)
  try {
    const program = createProgram((result) => {
      status = result
    })
    await program.parseAsync(argv, { from: 'user' })
    return status
  } catch (error) {
    // Commander has printed its own errors, and the help.
    if (error instanceof CommanderError) return error.exitCode ? 2 : 0
    for (const each of error instanceof AggregateError ? error.errors : [error]) {
      printError(each instanceof T18nError ? describeError(each) : String(each?.stack ?? each))
    }
    return 2
  }
}
