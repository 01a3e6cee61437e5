import { SYMBOL_TAG } from '@t18n/core/entries/lookup.js'
import { type Tree, Typed } from '@t18n/core/source/tree.js'
import type { Scalar } from 'yaml'
import { quote } from '../../editing/quote.js'

export interface Style {
  /** One level of indentation. */
  step: string
  /** How the text that this one replaces was written. */
  type?: Scalar.Type
  /** Keep each text on one line, since what follows could be taken for part of a block. */
  inline?: boolean
}

const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u

/** What Ruby's YAML 1.1, or 1.2, would read as something other than text. */
const NOT_TEXT = /^(null|true|false|yes|no|on|off|y|n|[\d_][\d_.:e+-]*|0[xob][\da-f_]+|\d{4}-.*)$/i

function isPlain(text: string): boolean {
  return /^[\p{L}\p{N}_$(]/u.test(text) && !/: |:$|\s#|\s$/.test(text) && !NOT_TEXT.test(text)
}

export function spellText(text: string, indent: string, { type, inline }: Style): string {
  const lines = text.replace(/\n$/, '').split('\n')
  const isBlock = text.includes('\n') && type !== 'QUOTE_DOUBLE' && !inline
  const fits = /^\S/.test(text) && !/\n\n$|[ \t](\n|$)/.test(text)
  if (isBlock && fits && !lines.some((line) => UNPRINTABLE.test(line))) {
    const body = lines.map((line) => line && indent + line).join('\n')
    return `|${text.endsWith('\n') ? '' : '-'}\n${body}`
  }
  if (UNPRINTABLE.test(text) || type === 'QUOTE_DOUBLE') return quote(text)
  if (type !== 'QUOTE_SINGLE' && isPlain(text)) return text
  return type === 'QUOTE_SINGLE' || !text.includes("'")
    ? `'${text.replaceAll("'", "''")}'`
    : quote(text)
}

function spellSymbol(name: string): string {
  return /^[\p{L}_][^\s:]*$/u.test(name) ? name : `"${name}"`
}

export function spellTag(tag: string): string {
  return `!!${encodeURIComponent(tag).replaceAll('!', '%21')}`
}

export function spellKey(key: string): string {
  if (/^(0|[1-9]\d*|n)$/.test(key)) return key
  return spellText(key, '', { step: '', inline: true })
}

/** What follows the colon of a key, or the dash of an item, that is indented so. No line end. */
export function spellValue(value: Tree, indent: string, style: Style): string {
  if (value instanceof Typed) {
    if (value.tag === SYMBOL_TAG) return ` :${spellSymbol(String(value.value))}`
    return ` ${spellTag(value.tag)}${spellValue(value.value, indent, style)}`
  }
  const deeper = indent + style.step
  if (typeof value === 'string') return ` ${spellText(value, deeper, style)}`
  if (value == null || typeof value !== 'object') return ` ${value ?? '~'}`
  const inner = { ...style, type: undefined }
  const lines = Array.isArray(value)
    ? value.map((item) => `${deeper}-${spellValue(item, deeper, inner)}`)
    : Object.entries(value).map(([key, child]) => spellPair(key, child, deeper, inner))
  if (!lines.length) return Array.isArray(value) ? ' []' : ' {}'
  return `\n${lines.join('\n')}`
}

export function spellPair(key: string, value: Tree, indent: string, style: Style): string {
  return `${indent}${spellKey(key)}:${spellValue(value, indent, style)}`
}
