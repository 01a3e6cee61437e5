import { T18nError } from '@t18n/core'
import { counted, describeError, oneLine, shortPath } from '@t18n/project/io/describe.js'
import { SIGNALS } from '@t18n/project/io/signals.js'
import { Project } from '@t18n/project/project.js'
import { loadSettings } from '@t18n/project/settings.js'
import type { Plan, Result } from '@t18n/project/translate/index.js'
import { print, printError } from '../output.js'
import { printFindings } from '../report.js'
import { type CommandDefinition, FOLDER, list } from './command.js'

interface Flags {
  locale?: string[]
  stale?: boolean
  dryRun?: boolean
}

export const translate: CommandDefinition<Flags> = {
  name: 'translate',
  description: "fill in what is missing by machine, with the config file's engine",
  examples: ['translate --locale de,pl', 'translate --dry-run', 'translate --stale'],
  configure(command) {
    command
      .argument(...FOLDER)
      .option('-l, --locale <codes>', 'these locales, new ones too (default: all)', list)
      .option('--stale', 'also replace stale translations that people wrote')
      .option('--dry-run', 'count the texts and characters, and send nothing')
  },
  async run([dir], flags) {
    const { engineOf, localesToFill, planLocale, runPlan, UNSUPPORTED_LANGUAGE } = await import(
      '@t18n/project/translate/index.js'
    )
    const project = new Project(await loadSettings(dir, flags))
    const engine = flags.dryRun ? undefined : engineOf(project.settings)
    project.requireReadable()
    const locales = localesToFill(project.model, flags.locale)

    return untilStopped(async (signal) => {
      let status = 0
      for (const locale of locales) {
        const plan = await planLocale(project, locale, flags.stale)
        if (signal.aborted) break
        const onProgress = (done: number, total: number) =>
          showProgress(`${locale}: ${done}/${total}`)
        const result = engine && (await runPlan(project, plan, { engine, signal, onProgress }))
        showProgress('')
        if (result) printResult(locale, result)
        else printPlan(locale, plan)
        const { left } = result ?? plan
        printFindings(left, true)
        if (left.length) status ||= 1

        const error = result?.error
        if (signal.aborted && !(error instanceof T18nError || error instanceof AggregateError))
          break
        if (!error) continue
        if (!(error instanceof T18nError) || error.code !== UNSUPPORTED_LANGUAGE) throw error
        printError(describeError(error))
        status = 2
      }
      if (flags.dryRun) print('Nothing was sent.')
      return status
    })
  },
}

/** Ctrl+C lets the work save what it has, and then ends the process as it would have. */
async function untilStopped(work: (signal: AbortSignal) => Promise<number>): Promise<number> {
  const controller = new AbortController()
  let received: NodeJS.Signals | undefined
  const release = () => {
    for (const name of SIGNALS) process.off(name, stop)
  }
  function stop(name: NodeJS.Signals): void {
    received = name
    controller.abort()
  }
  for (const name of SIGNALS) process.on(name, stop)
  const status = await work(controller.signal).finally(release)
  if (!received) return status
  printError('Stopped. What was finished is saved, and the next run goes on from there.')
  process.kill(process.pid, received)
  return 2
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`)
}

function printPlan(locale: string, { jobs, texts, characters }: Plan): void {
  const size = `${counted(texts, 'text')}, ${counted(characters, 'character')}`
  print(`${locale}: ${counted(jobs.length, 'message')} to translate: ${size}.`)
}

function printResult(locale: string, { added, renewed, files, replaced, overtaken }: Result): void {
  const where = files.length ? ` in ${files.map(shortPath).join(', ')}` : ''
  print(`${locale}: ${counted(added, 'message')} added, ${renewed} updated${where}.`)
  for (const line of replaced) print(`  ${oneLine(line)}`)
  if (overtaken)
    print(`  ${counted(overtaken, 'message')} changed during the run, and stayed as edited.`)
}
