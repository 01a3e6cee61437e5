// Where one message refers to another, as by `%{.cart.total}` or `$t(cart.total)`.
import type { Span } from '@t18n/files/formats/written-key.js'
import { keyRange } from '@t18n/project/model/key-ranges.js'
import { textsOf } from '@t18n/project/model/node.js'
import { referencesIn } from '@t18n/project/model/parts.js'
import { referredTo } from '@t18n/project/model/references.js'
import type { View } from '../worker/documents.js'
import type { Session } from '../worker/session.js'

/** Room for the names of forms, the indentation and the escapes of one written text. */
const SLACK_PER_TEXT = 100

export interface TextReference {
  /** Those of the message that is meant. */
  keys: readonly string[]
  view: View
  /** The reference; or the key of its message, if the file spells it with escapes or over two lines. */
  span: Span
  isExact: boolean
}

/** @param file Only those in this translation file. */
export function referencesInTexts(session: Session, file?: string): TextReference[] {
  const { model } = session.project
  const views = new Map<string, View>()
  const found: TextReference[] = []
  const messages = [model.source, ...model.targets]
    .filter(({ files }) => !file || files.some((each) => each.file.path === file))
    .flatMap((language) => Array.from(language.messages.values(), (node) => ({ language, node })))
  for (const { language, node } of messages) {
    if (file && language.fileOf(node.keys)?.file.path !== file) continue
    const texts = textsOf(node)
    const references = referencesIn(texts)
    const range = references.length ? keyRange(language, node.keys) : undefined
    if (!range) continue
    const view = views.get(range.file) ?? session.view(range.file)
    views.set(range.file, view)
    const key = view.spanOfKey(range)
    const reach = texts.reduce((sum, { value }) => sum + String(value).length + SLACK_PER_TEXT, 0)
    let from = key.end
    for (const reference of references) {
      const spelled = language.spell(node, reference.source)
      const at = view.text.slice(from, key.end + reach).indexOf(spelled)
      const span = at < 0 ? key : { start: from + at, end: from + at + spelled.length }
      from = Math.max(from, span.end)
      const referred = referredTo(reference, node, language, model)
      if (referred) found.push({ keys: referred.keys, view, span, isExact: at >= 0 })
    }
  }
  return found
}
