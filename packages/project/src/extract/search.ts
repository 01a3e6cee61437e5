// Runs each file's reader. Nothing is stored or written here.
import { extensionOf, type ModuleScan } from '@t18n/build/scanner/module.js'
import { offsetOf } from '@t18n/build/scanner/syntax.js'
import { T18nError } from '@t18n/core'
import { messageOf, type Position } from '../io/describe.js'
import { withProgress } from '../io/progress.js'
import type { Project } from '../project.js'
import { App } from './app/app.js'
import { fileFilter } from './app/files.js'
import { Messages } from './messages/messages.js'
import type { Span } from './reader.js'
import { readers } from './readers.js'
import { FileRun } from './source-file.js'
import { TextRules } from './text/rules.js'

export interface SearchOptions {
  /** Narrows the files down. */
  only?(module: ModuleScan): boolean
  range?: Span
}

export interface Unparsed extends Position {
  file: string
  reason: string
}

export interface Search {
  runs: FileRun[]
  unparsed: Unparsed[]
  messages: Messages
  /** All of the app's code. */
  modules: readonly ModuleScan[]
}

export async function search(
  project: Project,
  { only, range }: SearchOptions = {},
): Promise<Search> {
  const { settings } = project
  const application = await project.application()
  if (!application) {
    throw new T18nError(
      'INVALID_OPTION',
      'Name the code with --src, or with src in the config file.',
    )
  }
  const isOwn = fileFilter(settings)
  const messages = new Messages(project.model)
  const context = {
    app: new App(application, isOwn),
    rules: new TextRules(settings.extract),
    messages,
    range,
  }
  const modules = application.modules.filter((module) => (only?.(module) ?? true) && isOwn(module))
  const runs: FileRun[] = []
  const unparsed: Unparsed[] = []
  for (const module of withProgress('Reading', modules)) {
    const read = await readers.get(extensionOf(module.file))?.()
    const run = new FileRun(module, context)
    const before = messages.added.length
    try {
      await read?.(run)
      // The edits count in the text as it is saved, which the scanner may have read otherwise.
      if (run.extracted.length && project.text(module.file) !== module.text) {
        throw new Error('It is not UTF-8 with the usual line ends')
      }
      runs.push(run)
    } catch (error) {
      messages.truncate(before)
      const message = error instanceof T18nError ? messageOf(error) : (error as Error).message
      const reason = message.replace(/ \(\d+:\d+\)$/, '')
      unparsed.push({ reason, ...module.place(offsetOf(error)) })
    }
  }
  return { runs, unparsed, messages, modules: application.modules }
}
