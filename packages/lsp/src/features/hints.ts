import type { Naming, Span } from '@t18n/build/scanner/namings/naming.js'
import { Brackets } from '@t18n/build/scanner/templates/brackets.js'
import { normalizeLocale } from '@t18n/locales'
import { nodeAt } from '@t18n/project/model/node.js'
import type { InlayHint, InlayHintParams } from 'vscode-languageserver'
import type { Session } from '../worker/session.js'
import { gistOf, messageIn, shortened } from './texts.js'

const MAX_LENGTH = 40
/** A call that is longer has its hint at the key. */
const MAX_CALL = 200

export async function inlayHints(
  session: Session,
  { textDocument, range }: InlayHintParams,
): Promise<InlayHint[] | undefined> {
  const view = await session.viewOf(textDocument.uri)
  if (!view || !(await session.moduleOf(view.file))) return
  const { model } = session.project
  const wanted = normalizeLocale(String(session.start.options.hintLocale ?? ''))
  const language = model.targets.find(({ code }) => code === wanted) ?? model.source
  const { start, end } = view.spanOf(range)

  const labels = new Map<number, string>()
  for (const naming of (await session.namingsIn(view.file))?.in(view.file) ?? []) {
    const { keys, span, isSure, below } = naming
    const node = nodeAt(model.known, keys)
    if (!span || !isSure || !node || node.shape === 'branch') continue
    // `t.days[0]` has one hint, for the item.
    if ([...below].some((each) => each.node && each.site.at === naming.site.at)) continue
    const at = endOfCall(naming, span)
    if (at < start || at > end || labels.has(at)) continue
    const text = gistOf(messageIn(language, node, model)?.node ?? node)
    labels.set(at, shortened(text, MAX_LENGTH))
  }
  return [...labels]
    .filter(([, label]) => label)
    .map(([at, label]) => ({ position: view.positionAt(at), label, paddingLeft: true }))
}

/** After `t.cart.total(n)` or `t('cart.total', n)`, if that ends on its line. Else after the key. */
function endOfCall({ form, site, literal }: Naming, { module, start, end }: Span): number {
  const [rest = ''] = module.text.slice(end, end + MAX_CALL).split('\n', 1)
  // What closes `'total'`, `['total']` or `[0]`.
  const isBare = !literal && !/["'`[]/.test(module.text.charAt(start - 1))
  const closer = isBare ? '' : (/^["'`]?\]?/.exec(rest)?.[0] ?? '')
  const lead = site.module === module ? module.text.slice(site.at, start) : ''
  const isArgument = literal && !literal.isIndirect && form !== 'key' && /\([^()]*$/.test(lead)
  const after = rest.slice(closer.length)
  const call = isArgument ? `(${after}` : after
  const closing = call.startsWith('(') ? new Brackets(call).closingOf(0) : undefined
  return end + closer.length + (closing ? closing - (call.length - after.length) : 0)
}
