// Most findings say only where they start. An editor needs the end as well.
import { extensionOf } from '@t18n/build/scanner/module.js'
import { splitters } from '@t18n/build/scanner/templates/index.js'
import { keySpan, type Span } from '@t18n/files/formats/written-key.js'
import type { Finding } from '@t18n/project/checks/finding.js'
import { parseId } from '@t18n/project/model/id.js'
import type { View } from '../worker/documents.js'

/** How far from the start of an expression its last key is looked for. */
const MAX_CHAIN = 300
const STRING = /^(["'`])(?:(?!\1)[^\\\n]|\\.)*\1/
const WORD = /^[\p{ID_Continue}$.]+/u

export function underlineOf(finding: Omit<Finding, 'code' | 'message'>, view: View): Span {
  const { text, file } = view
  const start = view.offsetOf(finding)
  const { endLine, endColumn } = finding
  if (endLine) return { start, end: view.offsetOf({ line: endLine, column: endColumn }) }
  const keys = finding.key === undefined ? [] : parseId(finding.key).keys
  const extension = extensionOf(file)
  const span = splitters.has(extension)
    ? { start, end: start + lengthInCode(text.slice(start, start + MAX_CHAIN), keys) }
    : keySpan(text, start, extension, keys.at(-1))
  if (span.end > span.start) return span
  const [character = ''] = text.slice(start, start + 2)
  return { start, end: character === '\n' ? start : start + character.length }
}

/** Up to the last key of `t.cart.total` or `t('cart.total')`; else the string or the name that stands there. */
function lengthInCode(code: string, keys: readonly string[]): number {
  let end = 0
  // An alias stands for the first keys, which are then not written here.
  for (const key of keys) {
    const at = code.indexOf(key, end)
    if (at >= 0 && !/[;,)]/.test(code.slice(end, at))) end = at + key.length
  }
  if (end) return end + (/^["'`][)\]]?/.exec(code.slice(end))?.[0].length ?? 0)
  return (STRING.exec(code) ?? WORD.exec(code))?.[0].length ?? 0
}
