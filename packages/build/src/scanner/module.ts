import { extname } from 'node:path'
import { SourceText } from '@t18n/files/source-text.js'
import { buildGraph } from './graph/build.js'
import type { Graph } from './graph/steps.js'
import { splitters } from './templates/index.js'
import { matchFrom } from './templates/regions.js'

export interface ScanOptions {
  /** Other names that `t` goes by, besides `t` and `$t`. */
  names?: readonly string[]
  /** The text is a compiler's JavaScript, whatever the file's extension is. */
  isCompiled?: boolean
  /** It is read only because other code imports it, so its mistakes are not reported. */
  isOutside?: boolean
}

export interface Place {
  file: string
  line: number
  column: number
}

export const WORD = /[\p{ID_Continue}$]+/gu
const LETTER = /[\p{ID_Continue}$]/u
const LIBRARY = /[it]18n|fromBundle|(?:use|get|with)Translation|createTranslator|next-intl/i
/** No person writes a line so long. */
const MINIFIED_LINE = 5000
/** A component of Vue may get a `t` in a template that lies elsewhere. */
const TEMPLATE = /\btemplate\s*[:,}]|\bcreate(?:SSR)?App\(/
const LOCALIZE_CALL = /\b(?:l|localize)\(/
const REEXPORT = /\bexport\s*(?:\*|\{[^{}]*\}\s*from\b)/
const IMPORT = /\b(?:from|import|require)\b/g
/** What follows that word: perhaps a bracket and a bundler's comment, then the path. */
const SOURCE = /[\s(]*(?:\/\*[^*]*\*\/\s*)?["'`]([^"'`\n]+)["'`]/y
const COMPUTED_IMPORT = /\bimport\.meta\.glob|\b(?:import|require)\s*\(\s*[^\s"']/

export function extensionOf(file: string): string {
  return extname(file).slice(1).toLowerCase()
}

/** What one module does with values. It depends on the module's text alone, so it may be cached. */
export class ModuleScan {
  readonly names: ReadonlySet<string>
  /** Whether it is a package's, and so may be minified. */
  readonly isBuilt: boolean
  readonly isOutside: boolean
  readonly #source: SourceText
  readonly #extension: string
  #mayMatter: boolean | undefined
  #isGateway: boolean | undefined
  #graph: Graph | undefined
  #imports: readonly string[] | undefined

  constructor(
    text: string,
    readonly file: string,
    { names = [], isCompiled, isOutside = false }: ScanOptions,
  ) {
    const plain = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n')
    const extension = extensionOf(file)
    this.names = new Set(['t', '$t', ...names])
    this.#source = new SourceText(plain, file)
    this.#extension = isCompiled || !splitters.has(extension) ? 'js' : extension
    this.isOutside = isOutside
    this.isBuilt = file.includes('node_modules') || (isOutside && isMinified(plain))
  }

  /** Whether the text names `t`, `l` or their sources. If not, it is parsed only for another module's sake. */
  get mayMatter(): boolean {
    const { text } = this
    this.#mayMatter ??=
      [LIBRARY, LOCALIZE_CALL, TEMPLATE].some((pattern) => pattern.test(text)) ||
      hasWord(text, this.names)
    return this.#mayMatter
  }

  get text(): string {
    return this.#source.text
  }

  /** Parses the text, the first time. */
  get graph(): Graph {
    this.#graph ??= buildGraph(this.#source.text, this.#extension, this.names)
    return this.#graph
  }

  /** What the module may import, as written. Found without a parse, so there may be too many. */
  get imports(): readonly string[] {
    this.#imports ??= importsIn(this.#source.text)
    return this.#imports
  }

  /** Whether it may hand on the exports of others, or import what `imports` does not show. */
  get isGateway(): boolean {
    this.#isGateway ??= REEXPORT.test(this.text) || COMPUTED_IMPORT.test(this.text)
    return this.#isGateway
  }

  place(offset: number): Place {
    return { ...this.#source.position(offset), file: this.file }
  }
}

function isMinified(text: string): boolean {
  return text.split('\n').some(({ length }) => length > MINIFIED_LINE)
}

function importsIn(text: string): string[] {
  const sources = new Set<string>()
  for (const { 0: word, index } of text.matchAll(IMPORT)) {
    const source = matchFrom(SOURCE, text, index + word.length)?.[1]
    if (source) sources.add(source)
  }
  return [...sources]
}

/** The `t` of `\t` and of `don't` is no word. */
function hasWord(text: string, words: ReadonlySet<string>): boolean {
  for (const word of words) {
    for (let at = text.indexOf(word); word && at >= 0; at = text.indexOf(word, at + 1)) {
      const isPart = LETTER.test(text[at + word.length] ?? '') || LETTER.test(text[at - 1] ?? '')
      if (!isPart && !/\\$|n'$/.test(text.slice(Math.max(0, at - 2), at))) return true
    }
  }
  return false
}

/** Scans one module: JavaScript, TypeScript, JSX, a component or a template. It never throws. */
export function scanModule(text: string, file: string, options: ScanOptions = {}): ModuleScan {
  return new ModuleScan(text, file, options)
}
