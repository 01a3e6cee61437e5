// Runs each file's reader. Nothing is stored or written here.
import { extensionOf, type ModuleScan } from '@t18n/build/scanner/module.js'
import { offsetOf } from '@t18n/build/scanner/syntax.js'
import { T18nError } from '@t18n/core'
import { messageOf, type Position } from '../io/describe.js'
import { withProgress } from '../io/progress.js'
import type { Project } from '../project.js'
import { App } from './app/app.js'
import { Factories } from './app/factories.js'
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
  /** Whether a text may be rewritten in a way that other files must follow. */
  crossesFiles?: boolean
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

/** @param kept The shared schemas that must stay as they are. */
export async function search(
  project: Project,
  options: SearchOptions = {},
  kept: readonly string[] = [],
): Promise<Search> {
  const { only, range, crossesFiles = false } = options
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
  const factories = new Factories((name) => crossesFiles && !kept.includes(name))
  const app = new App(application, isOwn, factories)
  const context = {
    app,
    rules: new TextRules(settings.extract),
    messages,
    range,
  }
  const modules = application.modules.filter((module) => (only?.(module) ?? true) && isOwn(module))
  // A shared schema is read before the files that must follow it.
  const isShared = (module: ModuleScan) =>
    Number(crossesFiles && app.sideOf(module) === 'next-shared')
  const inOrder = modules.toSorted((a, b) => isShared(b) - isShared(a))
  const runs: FileRun[] = []
  const unparsed: Unparsed[] = []
  for (const module of withProgress('Reading', inOrder)) {
    const read = await readers.get(extensionOf(module.file))?.()
    const run = new FileRun(module, context)
    const before = messages.added.length
    try {
      await read?.(run)
      // The edits count in the text as it is saved, which the scanner may have read otherwise.
      if (run.code.hasChanged() && project.text(module.file) !== module.text) {
        throw new Error('It is not UTF-8 with the usual line ends')
      }
      runs.push(run)
    } catch (error) {
      messages.truncate(before)
      factories.abandon(module.file)
      const message = error instanceof T18nError ? messageOf(error) : (error as Error).message
      const reason = message.replace(/ \(\d+:\d+\)$/, '')
      unparsed.push({ reason, ...module.place(offsetOf(error)) })
    }
  }
  const { unfinished } = factories
  if (unfinished.length) return search(project, options, [...kept, ...unfinished])
  const places = new Map(modules.map((module, at) => [module, at]))
  runs.sort((a, b) => Number(places.get(a.module)) - Number(places.get(b.module)))
  return { runs, unparsed, messages, modules: application.modules }
}
