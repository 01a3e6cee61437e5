// A script whose top level runs for each instance, and whose names the template sees.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import { lineStart } from '@t18n/files/formats/editing/splice.js'
import type { SourceFile, Span } from '../reader.js'
import type { Access } from '../script/context.js'
import { lineEnd, startsLine } from '../script/layout.js'
import { bindingOf, sourceOf } from '../script/scope.js'
import { Script } from '../script/script.js'
import { type Component, OwnT } from './own-t.js'
import { allNodes, mentions } from './tree.js'

export interface InstanceOptions extends Pick<Component, 'binding' | 'template'> {
  /** The script's content. With none, a script is added if it is needed. */
  span?: Span
  extension: string
  access: Access
  /** The file's other script. */
  other?: Script
  /** How a new script starts, how its lines are indented, and what follows it. */
  fresh: { opening: string; indent: string; gap: string }
}

const PRAGMA = /@ts-(?:no)?check|eslint-disable\s|\/\/\/ </

/** A component's name must start with a capital. */
export const aliasOf = (name: string): string =>
  /^[A-Z]/.test(name) ? `T18n${name}` : `t18n${name.charAt(0).toUpperCase()}${name.slice(1)}`

export class Instance {
  readonly script: Script
  readonly t: OwnT
  /** For a new script: the names to import, by module. */
  readonly #imports = new Map<string, Set<string>>()

  constructor(
    private readonly source: SourceFile,
    private readonly options: InstanceOptions,
  ) {
    const { span = { start: 0, end: 0 }, extension, access, binding, template, other } = options
    this.script = new Script(source, { ...span, extension, access, isSetup: true })
    const scripts = other ? [this.script, other] : [this.script]
    const addImport = (name: string, from: string) => this.addImport(name, from)
    this.t = new OwnT({ binding, template, scripts, addImport }, this.script, this.script.root)
  }

  /** The two scripts of a file share the names that they import. */
  addImport(name: string, from: string): string {
    const { span, other, template } = this.options
    const theirs = other && bindingOf(name, other.root)
    if (theirs && sourceOf(theirs) === from) return name
    const needsAlias = !!theirs || this.#isGlobal(name, from, template)
    if (span) return this.script.addImport(name, from, { alias: aliasOf(name), needsAlias })
    const local = needsAlias ? aliasOf(name) : name
    const names = this.#imports.get(from) ?? new Set()
    this.#imports.set(from, names.add(needsAlias ? `${name} as ${local}` : name))
    return local
  }

  /** Whether the file uses a name that it does not import, as it may in Nuxt. */
  #isGlobal(name: string, from: string, { nodes }: Component['template']): boolean {
    if (bindingOf(name, this.script.root) || from === 'vue') return false
    const isElement = allNodes(nodes).some((node) => node.type === 'element' && node.name === name)
    return isElement || mentions(this.source.text, [this.script.block], name)
  }

  finish(): void {
    if (!this.options.span) return void this.#addScript()
    this.script.finish()
    if (this.t.declaration) this.#declare(this.t.declaration)
  }

  #addScript(): void {
    const { opening, indent, gap } = this.options.fresh
    const { quote, semicolon } = this.script.style
    const imports = Array.from(this.#imports, ([from, names]) => {
      return `${indent}import { ${[...names].join(', ')} } from ${quote}${from}${quote}${semicolon}\n`
    })
    if (!imports.length) return
    const declaration = this.t.declaration ? `\n${indent}${this.t.declaration}\n` : ''
    this.source.code.appendLeft(0, `${opening}\n${imports.join('')}${declaration}</script>${gap}`)
  }

  /** After the imports, which have been written by now. */
  #declare(declaration: string): void {
    const { text, code } = this.source
    const { script } = this
    const body: Syntax[] = script.program.body
    const first = body.find(({ type }) => type !== 'ImportDeclaration')
    const last = this.t.provider ?? (first ? undefined : body.at(-1))
    if (last) {
      const gap = this.t.provider ? '\n' : '\n\n'
      const end = lineEnd(text, last.end)
      const rest = end === undefined ? '\n' : ''
      code.appendRight(end ?? last.end, `${gap}${script.indentAt(last.start)}${declaration}${rest}`)
    } else if (!first) code.appendRight(script.block.end, `\n${declaration}\n`)
    else if (!startsLine(text, first.start)) code.prependRight(first.start, `${declaration}\n`)
    else {
      const above = body[body.indexOf(first) - 1]?.end ?? script.block.start
      const indent = script.indentAt(first.start)
      code.prependRight(this.#startOf(first, above), `${indent}${declaration}\n\n`)
    }
  }

  /** The start of a statement's line, or of the comment right above it. */
  #startOf({ start }: Syntax, above: number): number {
    const { text } = this.source
    const lead = text.slice(above, start)
    const blank = lead.lastIndexOf('\n\n')
    const at = blank < 0 ? lead.indexOf('\n') + 1 : blank + 2
    const isInComment = lead.lastIndexOf('/*', at - 1) > lead.lastIndexOf('*/', at - 1)
    return isInComment || PRAGMA.test(lead.slice(at)) ? lineStart(text, start) : above + at
  }
}
