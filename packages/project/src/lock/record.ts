import { hash } from 'node:crypto'
import type { Tree } from '@t18n/core'
import { leavesOf } from '../model/forms.js'
import { quote, stepsId } from '../model/id.js'
import type { Node } from '../model/node.js'

/**
 * That no person has looked at a text. All of a `machine` message is an engine's, so it may be
 * renewed. A `mixed` one also has forms that a person wrote.
 */
export type Mark = 'machine' | 'mixed'

/** That a translation was made for a source text. */
export interface LockRecord {
  /** The fingerprint of the translation. */
  translation: string
  /** The source text, as `textOf` spells it. */
  source: string
  mark?: Mark
}

/** A message's texts by form. */
export function formsOf(value: Tree): Map<string, string> {
  return new Map(leavesOf(value).map((leaf) => [stepsId(leaf.steps), String(leaf.value)]))
}

/** One line of JSON that does not depend on the order, quoting or format of the file. */
export function textOf(forms: ReadonlyMap<string, string>): string {
  const plain = forms.size === 1 ? forms.get('') : undefined
  return quote(plain ?? Object.fromEntries([...forms].sort(([a], [b]) => (a < b ? -1 : 1))))
}

export function parseText(text: string): Map<string, string> {
  const parsed = JSON.parse(text)
  return new Map(Object.entries<string>(typeof parsed === 'string' ? { '': parsed } : parsed))
}

export function fingerprint(text: string): string {
  return hash('sha256', text).slice(0, 8)
}

/** The old source in a few words: the first form that has changed. */
export function describeText(old: string | undefined, current: Node): string {
  const now = formsOf(current.value)
  const forms = [...parseText(old ?? '""')]
  const [, text = ''] = forms.find(([form, each]) => now.get(form) !== each) ?? forms[0] ?? []
  return quote(text.length > 100 ? `${text.slice(0, 100)}…` : text)
}
