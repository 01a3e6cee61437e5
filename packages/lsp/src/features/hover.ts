import { counted } from '@t18n/project/io/describe.js'
import type { Language } from '@t18n/project/model/language.js'
import { messagesBelow, type Node, nodeAt } from '@t18n/project/model/node.js'
import type { Project } from '@t18n/project/project.js'
import { type Hover, type HoverParams, MarkupKind } from 'vscode-languageserver'
import type { Session } from '../worker/session.js'
import { type KeyAtCursor, keysAtCursor, wholeAt } from './cursor.js'
import { formsOf, gistOf, messageIn, shortened } from './texts.js'

const MAX_TEXT = 300
const MAX_ROWS = 12

type Row = [label: string, text: string]

export async function hover(session: Session, params: HoverParams): Promise<Hover | undefined> {
  const found = await keysAtCursor(session, params)
  const tables = found.flatMap((key) => tableFor(key, session.project) ?? [])
  const [first] = found
  if (!first || !tables.length) return
  const text = tables.join('\n\n')
  const formats = session.start.capabilities.textDocument?.hover?.contentFormat
  const contents = formats?.includes(MarkupKind.Markdown)
    ? { kind: MarkupKind.Markdown, value: fenced(text) }
    : { kind: MarkupKind.PlainText, value: text }
  return { contents, range: first.view.rangeOf(first.span) }
}

/** In a block of code, a translator's text cannot become a link or an image. */
function fenced(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const fence = '`'.repeat(longest + 1)
  return `${fence}text\n${text}\n${fence}`
}

function tableFor({ keys, language }: KeyAtCursor, project: Project): string | undefined {
  const { known, source, targets } = project.model
  const node = wholeAt(known, keys) ?? (language && wholeAt(language.root, keys))
  if (!node) return
  const isBranch = node.shape === 'branch'
  const rows = isBranch
    ? limited(Array.from(node.children, ([key, child]): Row => [key, summaryOf(child)]))
    : [source, ...targets].flatMap((each) => rowsOf(node, each, project))
  const width = Math.max(...rows.map(([label]) => label.length))
  const lines = rows.map(([label, text]) => `${label.padEnd(width)}  ${shortened(text, MAX_TEXT)}`)
  return [isBranch ? `${node.id} (${summaryOf(node)})` : node.id, ...lines].join('\n')
}

function summaryOf(node: Node): string {
  if (node.shape !== 'branch') return gistOf(node)
  return counted([...messagesBelow(node)].length, 'message')
}

function limited(rows: Row[]): Row[] {
  if (rows.length <= MAX_ROWS) return rows
  return [...rows.slice(0, MAX_ROWS - 1), ['', `… and ${rows.length - MAX_ROWS + 1} more`]]
}

function rowsOf(node: Node, language: Language, project: Project): Row[] {
  const { model } = project
  const { code } = language
  // A base word or a plug-in's message is in none of the project's files.
  const isForeign = !nodeAt(model.source.root, node.keys) && !!nodeAt(model.known, node.keys)
  const found = messageIn(language, node, model)
  if (!found && isForeign && language !== model.source) return []
  if (!found && !isForeign) return [[code, '(missing)']]
  if (found && found.from !== language) return [[code, `(as in ${found.from.code})`]]
  const note = found && language !== model.source ? noteOn(found.node, code, project) : ''
  const rows = formsOf(found?.node ?? node).map(({ form, text }, index): Row => {
    const shown = form ? `${form}: ${text}` : text
    return index ? ['', shown] : [code, note + shown]
  })
  return limited(rows)
}

function noteOn(translation: Node, code: string, { model, lock }: Project): string {
  const original = model.source.messages.get(translation.id)
  const status = original && lock?.statusOf(code, translation, original)
  if (status?.state === 'stale') return '(stale) '
  return status?.mark ? '(machine) ' : ''
}
