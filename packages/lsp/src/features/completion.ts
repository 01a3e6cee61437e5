// The scanner says what is being typed: it reads the text with a made-up key at the cursor.

import { namingsWithin } from '@t18n/build/scanner/incremental/namings.js'
import { scanInDetail } from '@t18n/build/scanner/scan.js'
import { isReserved } from '@t18n/core/fluent/names.js'
import type { Span } from '@t18n/files/formats/written-key.js'
import { type Node, nodeAt } from '@t18n/project/model/node.js'
import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionParams,
} from 'vscode-languageserver'
import type { View } from '../worker/documents.js'
import type { Session } from '../worker/session.js'
import { gistOf, shortened } from './texts.js'

const MARKER = 't18nCursor'
const MAX_DETAIL = 60
/** How much of the line is looked at, on each side of the cursor. */
const REACH = 300
/** TypeScript completes the members in these. */
const SCRIPT = /\.[cm]?[jt]sx?$/
const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u

/** The key that is being typed, and for a path the quote that is open there. */
interface Gap extends Span {
  quote?: string
  /** Whether the line lacks the closing quote. */
  isOpen?: boolean
}

export async function completion(
  session: Session,
  { textDocument, position }: CompletionParams,
): Promise<CompletionItem[] | undefined> {
  const view = await session.viewOf(textDocument.uri)
  // Editors ask at every quote and dot, and wait for the answer before they show their own.
  if (!view || !(await session.moduleOf(view.file))?.mayMatter) return
  for (const gap of gapsAt(view, view.offsetAt(position))) {
    const branches = await branchesAt(gap, view, session)
    const range = view.rangeOf(gap)
    const items = branches.flatMap(({ children }) =>
      [...children].flatMap(([key, node]): CompletionItem | [] => {
        if (!gap.quote && (!IDENTIFIER.test(key) || isReserved(key))) return []
        const isBranch = node.shape === 'branch'
        return {
          label: key,
          kind: isBranch ? CompletionItemKind.Module : CompletionItemKind.Text,
          detail: isBranch ? undefined : shortened(gistOf(node), MAX_DETAIL),
          // The project's own keys come before the base words.
          sortText: `${node.reader === session.project.model.source.reader ? 0 : 1}${key}`,
          textEdit: { range, newText: gap.quote ? escaped(key, gap.quote) : key },
        }
      }),
    )
    if (items.length) return items
  }
}

/** In a template, a quote may also be that of an attribute round `t.cart.`, so both are tried. */
function gapsAt({ text, file }: View, offset: number): Gap[] {
  const before =
    text
      .slice(Math.max(0, offset - REACH), offset)
      .split('\n')
      .at(-1) ?? ''
  const [after = ''] = text.slice(offset, offset + REACH).split('\n', 1)
  const lastOf = (...signs: string[]) => Math.max(...signs.map((sign) => before.lastIndexOf(sign)))
  const quoteAt = lastOf("'", '"', '`')
  const typed = before.slice(lastOf("'", '"', '`', '.', ':') + 1)
  const start = offset - typed.length
  const end = offset + (/^[\p{ID_Continue}$-]*/u.exec(after)?.[0].length ?? 0)

  const gaps: Gap[] = []
  const quote = before[quoteAt]
  // A path is an argument, an index, an item of one, or an attribute. Handlebars has a space.
  const lead = before.slice(0, quoteAt)
  const opens =
    /[([,={?:]/.test(lead.trimEnd().at(-1) ?? '(') || (lead.endsWith(' ') && !SCRIPT.test(file))
  if (quote && opens) {
    gaps.push({ start, end, quote, isOpen: !after.includes(quote) })
  }
  const isMember = text[start - 1] === '.' && (!typed || IDENTIFIER.test(typed))
  if (isMember && !SCRIPT.test(file)) gaps.unshift({ start, end })
  return gaps
}

async function branchesAt(gap: Gap, { file }: View, { project }: Session): Promise<Node[]> {
  const { start, end, quote, isOpen } = gap
  const { known } = project.model
  // An editor that closes neither quotes nor brackets leaves a call that does not parse.
  const closing = isOpen ? `${quote})` : ''
  const application = await project
    .after([{ file, start, end, text: MARKER + closing }])
    .application()
  if (!application) return []
  const namings =
    namingsWithin(file, application, known) ?? scanInDetail(application, known).namings
  const branches = namings.at(file, start).flatMap(({ keys, isSure, literal }) => {
    const fits = quote ? !!literal : !literal && (isSure || keys.length > 1)
    return (fits && keys.at(-1) === MARKER && nodeAt(known, keys.slice(0, -1))) || []
  })
  return [...new Set(branches)].filter(({ shape }) => shape === 'branch')
}

function escaped(key: string, quote: string): string {
  const spelled = JSON.stringify(key).slice(1, -1)
  return quote === '"' ? spelled : spelled.replaceAll('\\"', '"').replaceAll(quote, `\\${quote}`)
}
