import { type FileContents, mergeFiles } from '@t18n/files'
import { toolsFor } from '@t18n/files/formats/tool-registry.js'
import type { SourceKeys, WrittenFile } from '@t18n/files/formats/tools.js'
import type { Position } from '../io/describe.js'
import { isSameList } from '../lists.js'
import { loadedFile } from '../translations/files.js'
import type { LocaleFiles, Translations } from '../translations/translations.js'
import { FileIndex } from './file-index.js'
import { hasLeaves, untagged } from './forms.js'
import { withLinkedBranches } from './links.js'
import { buildNode, findNode, hasReferences, messagesBelow, type Node } from './node.js'
import { SourceView } from './source-view.js'
import { withTagsOnTexts } from './tags.js'
import { TextReader } from './text.js'

/** What one locale holds. */
export class Language {
  readonly code: string
  readonly files: FileContents[]
  /** Every key that a program can reach. */
  readonly root: Node
  /** The messages and lists by id. Each text is here once, also if a reader gives it two keys. */
  readonly messages = new Map<string, Node>()
  readonly reader: TextReader
  readonly #written = new Map<FileContents, WrittenFile>()
  readonly #index: FileIndex
  readonly #read: readonly FileContents[]
  readonly #source: SourceView | undefined
  #referring: Node[] | undefined
  #withReferences: Set<string> | undefined

  constructor(
    { code, files, tree }: LocaleFiles,
    { pipeline, settings }: Translations,
    sourceLanguage?: Language,
    earlier?: Language,
  ) {
    const source = sourceLanguage && new SourceView(sourceLanguage)
    this.code = code
    this.#read = files
    this.#source = source
    this.files = files.map((contents) => this.#asWritten(contents))
    this.#index = FileIndex.of(this.files)
    this.reader = new TextReader(code, pipeline, settings.syntax, {
      namespaceOf: (keys) => this.fileOf(keys)?.namespace ?? [],
      has: (path) => !!findNode(this.root, path),
    })
    const isRegrouped = this.files.some((contents, at) => contents !== files[at])
    const merged = withTagsOnTexts(isRegrouped ? mergeFiles(this.files) : tree, pipeline)
    // No function here may name `earlier`, or the reader's would keep every past state in memory.
    const root = buildNode(merged ?? {}, [], this.reader, source, earlier?.root)
    const linked = settings.syntax === 'rails' && withLinkedBranches(merged ?? {})
    this.root = linked ? buildNode(linked, [], this.reader, source, earlier?.root) : root

    for (const node of messagesBelow(root)) {
      const written = this.#writtenAt(node.keys)
      const value = written ? written.file.message(written.keys, node.value) : node.value
      if (value == null || !hasLeaves(value)) continue
      const fallsBack = settings.empty === 'missing' && untagged(value) === ''
      if (fallsBack && source && !source.isEmpty(node.id)) continue
      this.messages.set(node.id, value === node.value ? node : { ...node, value, texts: undefined })
    }
  }

  /** Whether reading these files against this source would give the same again. If so, that is its source from now on. */
  carriesOver(files: readonly FileContents[], source?: Language): boolean {
    if (!isSameList(files, this.#read)) return false
    return source && this.#source ? this.#source.moveTo(source) : !source && !this.#source
  }

  /** The messages that refer to others. */
  get referring(): readonly Node[] {
    this.#referring ??= [...this.messages.values()].filter(hasReferences)
    return this.#referring
  }

  /** Whether the node of `root` with this id has a reference in it, at any depth. */
  refersAt(id: string): boolean {
    this.#withReferences ??= idsWithReferences(this.root)
    return this.#withReferences.has(id)
  }

  /** A placeholder of a message, as its file spells it. */
  spell({ keys }: Node, placeholder: string): string {
    const written = this.#writtenAt(keys)
    return written?.file.spelling?.(written.keys, placeholder) ?? placeholder
  }

  #asWritten(contents: FileContents): FileContents {
    const sourceKeys = this.#source && keysBelow(contents.namespace, this.#source)
    const written = toolsFor(contents.file.format).asWritten?.(loadedFile(contents), sourceKeys)
    const regrouped = written?.tree ? { ...contents, tree: written.tree } : contents
    if (written) this.#written.set(regrouped, written)
    return regrouped
  }

  /** Undefined where the reader has added nothing to what is written. */
  #writtenAt(keys: readonly string[]): { file: WrittenFile; keys: string[] } | undefined {
    const contents = this.#written.size ? this.fileOf(keys) : undefined
    const file = contents && this.#written.get(contents)
    return file && { file, keys: keys.slice(contents.namespace.length) }
  }

  /** The file whose value for these keys counts. */
  fileOf(keys: readonly string[]): FileContents | undefined {
    return this.#index.find(keys)
  }

  /** Where a key is written, or else its nearest parent. */
  locate(keys: readonly string[]): Position {
    for (let depth = keys.length; depth >= 0; depth--) {
      const contents = this.fileOf(keys.slice(0, depth))
      if (contents) return contents.locate(keys.slice(contents.namespace.length))
    }
    const contents = this.files.find(({ namespace }) => keys.every((k, at) => k === namespace[at]))
    return { file: contents?.file.path, line: 1, column: 1 }
  }
}

function idsWithReferences(root: Node): Set<string> {
  const ids = new Set<string>()
  function visit(node: Node): void {
    if (node.shape !== 'branch' && !hasReferences(node)) return
    const { size } = ids
    for (const child of node.children.values()) visit(child)
    if (node.shape !== 'branch' || ids.size > size) ids.add(node.id)
  }
  visit(root)
  return ids
}

function keysBelow(namespace: readonly string[], source: SourceView): SourceKeys {
  return {
    has: (keys) => source.has([...namespace, ...keys]),
    reaches: (keys) => source.shapeAt([...namespace, ...keys]) === 'message',
  }
}

/** Whether a key lies in a file's namespace. */
export function isInside(keys: readonly string[], file: { namespace: readonly string[] }): boolean {
  return file.namespace.every((key, at) => key === keys[at])
}
