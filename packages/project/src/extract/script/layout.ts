// Lines, indents and quotes, so that new code looks like the file's own.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import { lineStart } from '@t18n/files/formats/editing/splice.js'
import { contains, type Path } from './path.js'

export interface Style {
  quote: string
  semicolon: string
  /** One level. */
  indent: string
}

export function styleOf(text: string, program: Syntax): Style {
  const code = text.slice(program.start, program.end)
  const statements = (program.body as Syntax[]).filter(({ end }) => text[end - 1] !== '}')
  const hasSemicolons = statements.length
    ? statements.some(({ end }) => text[end - 1] === ';')
    : /;$/m.test(code)
  const [, outer = '', inner = ''] = /^([ \t]*)[^\s*/].*[{([]\n+([ \t]+)\S/m.exec(code) ?? []
  return {
    quote: /(?:\bfrom |\brequire\(|^|[=:,(] )(['"])/m.exec(code)?.[1] ?? "'",
    semicolon: hasSemicolons ? ';' : '',
    indent: inner.slice(outer.length) || '  ',
  }
}

export function indentAt(text: string, at: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, at), at))?.[0] ?? ''
}

export function startsLine(text: string, at: number): boolean {
  return !text.slice(lineStart(text, at), at).trim()
}

/** Where the line ends, if no more code follows on it. */
export function lineEnd(text: string, at: number): number | undefined {
  const end = text.indexOf('\n', at)
  const rest = text.slice(at, end < 0 ? undefined : end).trim()
  return !rest || rest.startsWith('//') ? (end < 0 ? text.length : end) : undefined
}

/** Indents all lines but the first, unless that would change a string that spans lines. */
export function indented(code: string, indent: string, path: Path): string {
  const spansLines = ({ type, loc }: Syntax) =>
    (type === 'TemplateLiteral' || type === 'StringLiteral') && loc.start.line !== loc.end.line
  return contains(path, spansLines) ? code : code.replace(/\n(?=.)/g, `\n${indent}`)
}
