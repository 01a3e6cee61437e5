import { T18nError } from '@t18n/core'
import type { Span } from '@t18n/files/formats/written-key.js'
import type { Edit } from '@t18n/project/edits/edit.js'
import { extractAt, findTexts } from '@t18n/project/extract/extract.js'
import { messageEdits } from '@t18n/project/extract/messages/catalog.js'
import { idOf } from '@t18n/project/model/id.js'
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Diagnostic,
  type Range,
} from 'vscode-languageserver'
import type { View } from '../worker/documents.js'
import { problemsOf } from '../worker/errors.js'
import type { Session } from '../worker/session.js'
import { workspaceEdit } from '../worker/workspace-edit.js'
import { underlineOf } from './underline.js'

/** What an action remembers until it is chosen. It creates `keys`, or else extracts at `range`. */
interface Task {
  uri: string
  version?: number
  range: Range
  keys?: string[]
}

/** An editor asks at each move of the cursor, so the edits wait until an action is chosen, if it can ask again. */
export async function codeActions(
  session: Session,
  { textDocument: { uri }, range, context }: CodeActionParams,
): Promise<CodeAction[] | undefined> {
  const view = await session.viewOf(uri)
  if (!view || !(await session.moduleOf(view.file))) return
  const task = { uri, range, version: session.documents.open.get(view.file)?.version }
  const withCode = (code: string) => context.diagnostics.filter((each) => each.code === code)
  const isWanted = ({ kind = '' }: CodeAction) =>
    context.only?.some((wanted) => kind.startsWith(wanted)) ?? true
  const actions = [
    ...(await creations(session, view, task, withCode('UNDEFINED_KEY'))),
    ...(await extractions(session, view, task, withCode('HARD_CODED_TEXT'))),
  ].filter(isWanted)
  if (session.start.capabilities.textDocument?.codeAction?.resolveSupport) return actions
  const resolved: CodeAction[] = []
  for (const action of actions) {
    await resolveAction(session, action).then((whole) => whole && resolved.push(whole), problemsOf)
  }
  return resolved
}

async function creations(
  { project }: Session,
  view: View,
  task: Task,
  diagnostics: Diagnostic[],
): Promise<CodeAction[]> {
  const { start, end } = view.spanOf(task.range)
  const touches = (span: Span) => span.start <= end && start <= span.end
  const { mistakes = [] } = (await project.scan()) ?? {}
  return mistakes.flatMap(({ node, missing, place }) => {
    if (place.file !== view.file || !missing.length || node.shape !== 'branch') return []
    const keys = [...node.keys, ...missing]
    const key = idOf(keys)
    if (keys.includes('') || !touches(underlineOf({ key, ...place }, view))) return []
    return {
      title: `Create the key ${key} in ${project.model.source.code}`,
      kind: CodeActionKind.QuickFix,
      diagnostics: diagnostics.filter(({ message }) => String(message).startsWith(`${key} `)),
      data: { ...task, keys },
    }
  })
}

async function extractions(
  { project }: Session,
  view: View,
  task: Task,
  diagnostics: Diagnostic[],
): Promise<CodeAction[]> {
  const { messages } = await findTexts(project, { file: view.file, range: view.spanOf(task.range) })
  const [first, second] = messages
  if (!first) return []
  const title = second ? `Extract ${messages.length} texts` : `Extract the text to ${first.key}`
  const kind = diagnostics.length ? CodeActionKind.QuickFix : CodeActionKind.RefactorExtract
  return [{ title, kind, diagnostics, data: task }]
}

export async function resolveAction(
  session: Session,
  action: CodeAction,
): Promise<CodeAction | undefined> {
  const { project, documents } = session
  const { uri, version, range, keys }: Task = action.data
  const view = await session.viewOf(uri)
  if (!view) return
  if (documents.open.get(view.file)?.version !== version) {
    throw new T18nError('INVALID_OPTION', 'The file has changed. Ask for the action again.')
  }
  project.requireReadable()
  let edits: Edit[]
  if (keys) edits = await messageEdits(project, [{ keys, value: firstTextFor(keys) }])
  else {
    const extraction = await extractAt(project, view.file, view.spanOf(range))
    if (session.start.capabilities.textDocument?.codeAction?.resolveSupport) {
      session.warn(extraction.steps)
    }
    edits = extraction.edits
  }
  return { ...action, edit: workspaceEdit(edits, session) }
}

/** `orderTotal` and `order_total` give "Order total". A key that is a sentence is its own text. */
function firstTextFor(keys: readonly string[]): string {
  const name = keys.at(-1) as string
  if (name.includes(' ')) return name
  const words = name
    .replace(/(?<=\p{Ll})(?=\p{Lu})|[_-]+/gu, ' ')
    .trim()
    .toLowerCase()
  return words.replace(/^./u, (first) => first.toUpperCase()) || name
}
