import { realpathSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { isWithin } from '@t18n/files/disk.js'
import type { Span } from '@t18n/files/formats/written-key.js'
import type { KeyRange } from '@t18n/project/model/key-ranges.js'
import type { Project } from '@t18n/project/project.js'
import type { Location, Position, Range } from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { pathOf } from '../paths.js'
import type { OpenDocument } from '../protocol.js'

/** Turns the editor's URIs and positions into the project's paths and offsets, and back. */
export class Documents {
  /** By path. */
  readonly open = new Map<string, OpenDocument>()
  /** The project has the paths that Node resolves, while the editor may have come through a link. */
  readonly #real: string

  /** @param top A folder above the project's files, as the editor spells it. */
  constructor(private readonly top: string) {
    this.#real = realpathSync.native(top)
  }

  fileOf(uri: string): string | undefined {
    const path = pathOf(uri)
    return path && moved(path, this.top, this.#real)
  }

  uriOf(file: string): string {
    return this.open.get(file)?.uri ?? pathToFileURL(moved(file, this.#real, this.top)).href
  }

  view(file: string, project: Project): View {
    const hasMark = !!this.open.get(file)?.text.startsWith('\uFEFF')
    return new View(file, this.uriOf(file), project.text(file), hasMark)
  }
}

function moved(path: string, from: string, to: string): string {
  return isWithin(path, from) ? to + path.slice(from.length) : path
}

/**
 * One text as the project has it: with `\n` for every line end, and no byte-order mark. Both sides
 * count UTF-16 units, so lines and columns are the editor's too, unless it has sent the mark.
 */
export class View {
  readonly #lines: TextDocument

  constructor(
    readonly file: string,
    readonly uri: string,
    readonly text: string,
    private readonly hasMark: boolean,
  ) {
    this.#lines = TextDocument.create(uri, '', 0, text)
  }

  offsetAt({ line, character }: Position): number {
    return this.#lines.offsetAt({ line, character: character - this.#markOn(line) })
  }

  /** For a line and a column that count from 1. */
  offsetOf({ line = 1, column = 1 }: { line?: number; column?: number }): number {
    return this.#lines.offsetAt({ line: line - 1, character: column - 1 })
  }

  positionAt(offset: number): Position {
    const { line, character } = this.#lines.positionAt(offset)
    return { line, character: character + this.#markOn(line) }
  }

  spanOf({ start, end }: Range): Span {
    return { start: this.offsetAt(start), end: this.offsetAt(end) }
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) }
  }

  spanOfKey(range: KeyRange): Span {
    const start = this.offsetOf(range)
    return { start, end: start + range.length }
  }

  locationOf(span: Span): Location {
    return { uri: this.uri, range: this.rangeOf(span) }
  }

  #markOn(line: number): number {
    return this.hasMark && line === 0 ? 1 : 0
  }
}
