// The function that declares `t` for the texts in it.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import type { ScriptContext } from '../context.js'
import { indented, lineEnd, startsLine } from '../layout.js'
import { child, isVariable, mentionsOf, type Path, runsInside } from '../path.js'
import { bindingOf, isWithin } from '../scope.js'

/** The name of `t` where the code has another `t`, as in `tables.map((t) => …)`. */
const ALIAS = 'translate'

const hosts = new WeakMap<Syntax, Host>()

export class Host {
  readonly #names = new Set<string>()
  readonly #moved: (() => string)[] = []
  #isTaken: boolean | undefined

  /** @param call Gives the expression that has `t`, such as `useI18n()`. */
  static of(path: Path, script: ScriptContext, call: () => string): Host {
    const host = hosts.get(path.node) ?? new Host(path, script, call)
    hosts.set(path.node, host)
    return host
  }

  private constructor(
    readonly path: Path,
    private readonly script: ScriptContext,
    private readonly call: () => string,
  ) {}

  /** The name by which some place in the function reaches `t`. */
  nameAt(place: Path): string {
    const { path, script } = this
    // A table further down may yet move into a function of the top level.
    if (!this.#names.size)
      script.after(runsInside(path) ? path.node : script.program, () => this.#write())
    this.#isTaken ??= this.#hasOwnT()
    const binding = bindingOf('t', place)
    const name =
      this.#isTaken || (binding && isWithin(binding, path)) ? script.freeName(ALIAS) : 't'
    this.#names.add(name)
    return name
  }

  /** Takes a statement in, below the declaration of `t`. */
  receive(statement: () => string): void {
    this.#moved.push(statement)
  }

  /** Whether a `t` at the top of the function would clash with one, or hide one that it uses. */
  #hasOwnT(): boolean {
    const { path, script } = this
    const top = bindingOf('t', child(path, 'body'))
    const meansTop = (mention: Path) =>
      isVariable(mention) && bindingOf('t', mention)?.node === top?.node
    return mentionsOf('t', path, script.source.text).some(meansTop)
  }

  #write(): void {
    const { source, style } = this.script
    const { node } = this.path
    const names = [...this.#names].sort().map((name) => (name === 't' ? name : `t: ${name}`))
    const declaration = `const { ${names.join(', ')} } = ${this.call()}`
    const outer = this.script.indentAt(node.start)
    if (node.body.type !== 'BlockStatement') {
      const start = node.body.extra?.parenStart ?? node.body.start
      const arrow = source.text.lastIndexOf('=>', start) + 2
      const isPlain = !source.text.slice(arrow, start).trim()
      const isBelow = startsLine(source.text, start)
      const body = source.code.slice(isPlain ? start : arrow, node.end)
      const value = isPlain ? indented(body, isBelow ? '' : style.indent, this.path) : `(${body})`
      const lines = this.#lines(declaration + style.semicolon, outer + style.indent)
      source.code.overwrite(
        arrow,
        node.end,
        ` {${lines}\n${outer}${style.indent}return ${value}${style.semicolon}\n${outer}}`,
      )
      return
    }
    const [first] = node.body.body as [Syntax]
    const open = node.body.directives.at(-1)?.end ?? node.body.start + 1
    const end = lineEnd(source.text, open)
    const indent = startsLine(source.text, first.start)
      ? this.script.indentAt(first.start)
      : outer + style.indent
    // With no semicolon, a statement that starts with a bracket would go on with this one.
    const semicolon = /[([`/+<-]/.test(source.text[first.start] as string) ? ';' : style.semicolon
    const lines = this.#lines(declaration + semicolon, indent)
    source.code.appendLeft(
      end ?? open,
      end === undefined ? `${lines}\n${indent.slice(0, -1)}` : lines,
    )
  }

  #lines(declaration: string, indent: string): string {
    return [declaration, ...this.#moved.map((statement) => statement())]
      .map((line) => `\n${indent}${line}`)
      .join('')
  }
}
