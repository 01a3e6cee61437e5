// The declaration map, by which Go to Definition leaves the types for the translation file.
// TypeScript looks for it beside the declaration file, so that file need not name it.
import { basename, dirname, relative, sep } from 'node:path'
import { SourceMap, type SourceMapSegment } from 'magic-string'
import { keyRange } from '../model/key-ranges.js'
import type { Model } from '../model/model.js'
import { INDENT, type Member, type Piece, printPiece } from './declarations.js'

/** Undefined for a name such as `x.ts`, whose map TypeScript would not read. */
export function mapFileOf(file: string): string | undefined {
  return /\.d\.[cm]?ts$/.test(file) ? `${file}.map` : undefined
}

/**
 * TypeScript takes the first mapping at or after a place. So every line ends in one, and that of
 * a line with no key of the source's, such as a base word, leads nowhere.
 */
export function declarationMap(pieces: readonly Piece[], model: Model, file: string): string {
  const sources = new Map<string, number>()

  function segmentsOf(member: Member): SourceMapSegment[] {
    const { keys, reader } = member.node
    const [start, end] = [INDENT.length, INDENT.length + member.name.length]
    const lineEnd = printPiece(member).length - 1
    const range = reader === model.source.reader ? keyRange(model.source, keys) : undefined
    if (!range) return [[lineEnd]]
    if (!sources.has(range.file)) sources.set(range.file, sources.size)
    const source = sources.get(range.file) as number
    const [line, column] = [range.line - 1, range.column - 1]
    return [
      [start, source, line, column],
      [end, source, line, column + range.length],
      [lineEnd, source, line, column + range.length],
    ]
  }

  const mappings = pieces.flatMap((piece) =>
    typeof piece === 'string' ? linesOf(piece).map(leadNowhere) : [segmentsOf(piece)],
  )
  const paths = Array.from(sources.keys(), (path) => relative(dirname(file), path))
  const map = new SourceMap({
    file: basename(file),
    sources: paths.map((path) => path.replaceAll(sep, '/')),
    names: [],
    mappings,
  })
  return `${map}\n`
}

const linesOf = (text: string): string[] => text.split('\n').slice(0, -1)

/** Nothing is declared in a comment or an empty line. */
const leadNowhere = (line: string): SourceMapSegment[] => (/^\w/.test(line) ? [[line.length]] : [])
