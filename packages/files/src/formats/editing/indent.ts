import { lineStart } from './splice.js'

/** The white space that the line of an offset starts with. */
export function indentAt(text: string, offset: number): string {
  const blank = /[ \t]*/y
  blank.lastIndex = lineStart(text, offset)
  return blank.exec(text)?.[0] ?? ''
}

/** Empty lines stay empty. */
export function indented(lines: string, indent: string): string {
  return lines.replace(/(?<![^\n])(?=[^\n])/g, indent)
}

/** Takes as much white space as there is, up to a width, from the start of each line. */
export function dedented(lines: string, width: number): string {
  return lines.replace(/(?<![^\n])[ \t]+/g, (blank) => blank.slice(width))
}
