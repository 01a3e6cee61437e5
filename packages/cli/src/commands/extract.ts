import { existsSync } from 'node:fs'
import type { Extraction } from '@t18n/project/extract/extract.js'
import { counted, describePosition, oneLine } from '@t18n/project/io/describe.js'
import { Project } from '@t18n/project/project.js'
import { loadSettings } from '@t18n/project/settings.js'
import { paint, print, printError } from '../output.js'
import { type CommandDefinition, FOLDER, SRC } from './command.js'

interface Flags {
  dryRun?: boolean
  json?: boolean
}

/** Where an app's code usually is. */
const USUAL_FOLDERS = ['src', 'app', 'pages', 'components']

export const extract: CommandDefinition<Flags> = {
  name: 'extract',
  description: "turn the code's hard-coded text into messages",
  examples: ['extract --src src', 'extract --dry-run', 'extract --src src/cart --json'],
  configure(command) {
    command
      .argument(...FOLDER)
      .option(SRC[0], 'the code to rewrite: a folder, file or glob; repeatable', SRC[2])
      .option('--dry-run', 'print the diff, and write nothing')
      .option('--json', 'print the messages and what was left as JSON')
  },
  async run([dir], flags) {
    const { extractFrom } = await import('@t18n/project/extract/scope.js')
    const settings = await loadSettings(dir, { ...flags, src: undefined })
    const whole = settings.src ?? USUAL_FOLDERS.filter((folder) => existsSync(folder))
    const named = Array.isArray(flags.src) ? flags.src : undefined
    const src = [...new Set([...whole, ...(named ?? [])])]
    const project = new Project({ ...settings, src: src.length ? src : undefined })
    const result = await extractFrom(project, named)

    if (!flags.dryRun && result.edits.length) await write(project, result)
    for (const { reason, ...place } of result.unparsed) {
      printError(
        oneLine(
          `${describePosition(place)}: warning: This file was left alone: ${reason} [UNPARSED_SOURCE]`,
        ),
      )
    }
    if (flags.json) {
      print(JSON.stringify({ version: 1, messages: result.messages, left: result.left }, null, 2))
    } else {
      if (flags.dryRun)
        process.stdout.write((await import('@t18n/project/edits/diff.js')).diffOf(result.edits))
      printLeft(result)
      printSummary(result, flags)
    }
    printSteps(result, flags.json ? printError : print)
    return 0
  },
}

async function write(project: Project, { edits }: Extraction): Promise<void> {
  const { writeEdits } = await import('@t18n/project/edits/disk.js')
  const { typesEdits } = await import('@t18n/project/types/renewal.js')
  writeEdits([...edits, ...typesEdits(project, project.after(edits).model)])
}

function printLeft({ left }: Extraction): void {
  for (const reason of new Set(left.map((each) => each.reason))) {
    print(`${paint('yellow', 'Left:')} ${oneLine(reason)}`)
    for (const { text, ...place } of left.filter((each) => each.reason === reason)) {
      const shown = typeof text === 'string' ? text : text.other
      print(oneLine(`  ${describePosition(place)}: ${shown}`))
    }
    print()
  }
}

function printSummary({ messages, left, added }: Extraction, { dryRun }: Flags): void {
  const files = counted(new Set(messages.map(({ file }) => file)).size, 'file')
  const verb = dryRun ? 'Would rewrite' : 'Rewrote'
  const done = `${verb} ${counted(messages.length, 'text')} in ${files}, with ${counted(added, 'new message')}.`
  print(
    `${messages.length ? done : 'There is no text to rewrite.'}${left.length ? ` ${left.length} left.` : ''}`,
  )
}

function printSteps({ steps }: Extraction, write: (text: string) => void): void {
  if (steps.length) write('\nThe app needs this before its messages show:')
  for (const step of steps) write(`\n${step}`)
}
