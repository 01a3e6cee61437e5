// Strings in code, which may itself stand between the quotes of an attribute.
import type { ModuleScan } from '@t18n/build/scanner/module.js'
import { lineStart } from '@t18n/files/formats/editing/splice.js'

export const isName = (key: string): boolean => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key)

const count = (text: string, character: string): number => text.split(character).length - 1

/** Whether a quote of this kind has been opened on the line before an offset. */
function isOpen(text: string, offset: number, quote: string): boolean {
  return count(text.slice(lineStart(text, offset), offset), quote) % 2 === 1
}

/** The quote that ends at an offset, which a template may write as an entity. */
export function quoteBefore(text: string, offset: number): string | undefined {
  return /(?:["'`]|&quot;|&apos;)$/.exec(text.slice(Math.max(0, offset - 6), offset))?.[0]
}

/** The inside of a string whose text starts at an offset. Undefined if it cannot be written there. */
export function escaped({ text }: ModuleScan, start: number, content: string): string | undefined {
  if (!/["'`\\\p{Cc}&]|\$\{|[%}][>}]/u.test(content)) return content
  // A later part of a template starts after a brace.
  const quote = quoteBefore(text, start) ?? '`'
  const others = ['"', "'"].filter((other) => other !== quote && content.includes(other))
  if (quote.length > 1 || others.some((other) => isOpen(text, start - 1, other))) return
  const special = quote === '`' ? /[`\\]|\$(?=\{)/g : quote === '"' ? /["\\]/g : /['\\]/g
  const spelled = content
    .replace(special, '\\$&')
    .replace(/\p{Cc}/gu, (each) => JSON.stringify(each).slice(1, -1))
  // An attribute knows no backslash.
  return spelled !== content && /\w=$/.test(text.slice(0, start - 1).slice(-2))
    ? undefined
    : spelled
}

/** A new string at an offset, in the quotes that can stand there, or else in the file's usual ones. */
export function quoted(
  { text, file }: ModuleScan,
  offset: number,
  content: string,
): string | undefined {
  // An attribute of Vue may have opened its double quotes lines before.
  const usual = file.endsWith('.vue') || count(text, "'") >= count(text, '"') ? "'" : '"'
  const open = ['"', "'"].find((quote) => isOpen(text, offset, quote))
  if (open && content.includes(open)) return
  const quote = open ? (open === '"' ? "'" : '"') : usual
  const inner = JSON.stringify(content).slice(1, -1)
  return quote === '"' ? `"${inner}"` : `'${inner.replaceAll('\\"', '"').replaceAll("'", "\\'")}'`
}
