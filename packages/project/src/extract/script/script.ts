import type { Syntax } from '@t18n/build/scanner/syntax.js'
import type { SourceFile, Span } from '../reader.js'
import type { Part } from '../sentence.js'
import type { Role } from '../text/rules.js'
import type { Access, Block, ImportOptions, ScriptContext } from './context.js'
import { Draft, isText } from './draft.js'
import { Imports } from './imports.js'
import { indentAt, type Style, styleOf } from './layout.js'
import { parseExpression, parseProgram } from './parse.js'
import type { Path } from './path.js'
import { Walker } from './walker.js'

/** For an expression in a template. */
export interface ExpressionOptions {
  access: Access
  /** For the strings that are written into it. */
  quote?: string
  /** Makes a value print in a message as it did in the template. */
  wrap?: (code: string, type: 'string' | 'number' | 'unknown') => string
}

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

  /** Rewrites the texts of the block. */
  read(): void {
    new Walker(this, this.block.access).visit(this.root)
  }

  /** Rewrites the texts in an expression of a template. */
  readExpression(span: Span, role: Role, { access }: ExpressionOptions): void {
    new Walker(this, access, true).rewritten(this.#expressionAt(span), role)
  }

  /** An expression of a template as a piece of a sentence, with the texts in its values rewritten. */
  partsOfExpression(span: Span, { access, wrap = (code) => code }: ExpressionOptions): Part[] {
    const draft = new Draft(new Walker(this, access, true))
    const parts = draft.partsOf(this.#expressionAt(span), (code, type) =>
      wrap(code, type === 'string' ? type : isText(type) ? 'number' : 'unknown'),
    )
    draft.fill('content')
    return parts
  }

  /** It has no parent, since the template's own variables may hide the script's. */
  #expressionAt(span: Span): Path {
    return { node: parseExpression(this.source.text, span, this.block.extension), key: '' }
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
