import type { Syntax } from '@t18n/build/scanner/syntax.js'
import { declarationIn } from '../app/types.js'
import type { SourceFile } from '../reader.js'
import type { Block, ImportOptions, ScriptContext } from './context.js'
import { Imports } from './imports.js'
import { indentAt, type Style, styleOf } from './layout.js'
import { parseProgram } from './parse.js'
import type { Path } from './path.js'
import { bindingOf, sourceOf } from './scope.js'
import { Walker } from './walker.js'

export class Script implements ScriptContext {
  readonly program: Syntax
  readonly root: Path
  readonly isTyped: boolean
  readonly #imports = new Imports(this)
  readonly #finishers = new Map<Syntax, (() => void)[]>()
  #style: Style | undefined

  constructor(
    readonly source: SourceFile,
    readonly block: Block,
  ) {
    this.program = parseProgram(source.text, block, block.extension)
    this.root = { node: this.program, key: '' }
    this.isTyped = block.extension.includes('ts')
  }

  get style(): Style {
    this.#style ??= styleOf(this.source.text, this.program)
    return this.#style
  }

  get isModule(): boolean {
    if (this.program.sourceType === 'module' || this.isTyped) return true
    return !/\.cjs$/.test(this.source.path) && !/\brequire\(|\bexports\b/.test(this.source.text)
  }

  /** A name that comes from a package is not the app's, whatever else the app calls so. */
  readonly lookup = (name: string): Syntax | undefined => {
    const { app, path } = this.source
    if (!this.isTyped) return undefined
    const binding = bindingOf(name, this.root)
    const source = sourceOf(binding)
    const isRenamed = !!source && binding?.parent?.node.imported?.name !== name
    if (
      isRenamed ||
      (source && app.dependsOn(source.split('/', source[0] === '@' ? 2 : 1).join('/'), path))
    )
      return undefined
    return declarationIn(this.program, name) ?? app.declarations.find(name)
  }

  /** Rewrites the texts of the block. */
  read(): void {
    new Walker(this, this.block.access).visit(this.root)
  }

  addImport(name: string, from: string, options?: ImportOptions): string {
    return this.#imports.add(name, from, options)
  }

  freeName(name: string): string {
    const words = new Set(this.source.text.match(/(?<![\w$\\.])(?<!n['’])[\w$]+/g))
    let free = name
    for (let at = 2; words.has(free); at++) free = name + at
    return free
  }

  indentAt(offset: number): string {
    return indentAt(this.source.text, offset)
  }

  after(node: Syntax, finisher: () => void): void {
    this.#finishers.set(node, [...(this.#finishers.get(node) ?? []), finisher])
  }

  leave(node: Syntax): void {
    for (const finisher of this.#finishers.get(node) ?? []) finisher()
    this.#finishers.delete(node)
  }

  /** Writes the imports. Call it last. */
  finish(): void {
    this.#imports.write()
  }
}
