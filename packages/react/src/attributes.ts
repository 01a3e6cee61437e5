import { isPlainAttribute } from '@t18n/core/components/elements.js'

/** The first of two words, as in `colspan`, or a hyphen; then the letter that follows. */
const WORD_START = /(?:^(col|row|tab|date|href|src|auto)(?=...)|-)(.)/g

/** React takes an empty text for false here, where HTML takes it for true. */
const BOOLEAN = /^(open|hidden|checked|disabled|controls|reversed)$/

const toName = (name: string): string => {
  if (name === 'class') return 'className'
  if (name === 'for') return 'htmlFor'
  if (/^(data|aria|-)-/.test(name)) return name
  return name.replace(WORD_START, (_, word = '', letter) => word + letter.toUpperCase())
}

const toStyle = (css: string): object =>
  Object.fromEntries(
    css
      .split(';')
      .map((declaration) => declaration.split(/:(.*)/s) as [string, string?])
      .map(([name, value]) => [toName(name.trim()), value]),
  )

/** HTML's attributes as React spells them. */
export const toProps = (attributes: Record<string, string>): object =>
  Object.fromEntries(
    Object.entries(attributes)
      .filter(([name]) => isPlainAttribute(name))
      .map(([name, value]) => [
        toName(name),
        name === 'style' ? toStyle(value) : BOOLEAN.test(name) || value,
      ]),
  )
