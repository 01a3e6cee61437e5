// The imports that a script gains.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import type { ImportOptions, ScriptContext } from './context.js'
import { lineEnd } from './layout.js'
import { bindingOf, sourceOf } from './scope.js'

export class Imports {
  /** By module, the exported name for each local one. */
  readonly #added = new Map<string, Map<string, string>>()

  readonly #types = new Set<string>()

  constructor(private readonly script: ScriptContext) {}

  add(
    name: string,
    from: string,
    {
      alias = `t18n${name.replace(/^./, (first) => first.toUpperCase())}`,
      needsAlias,
      isType,
    }: ImportOptions = {},
  ): string {
    if (isType) this.#types.add(name)
    const added = this.#added.get(from) ?? new Map<string, string>()
    const candidates = [...(needsAlias ? [] : [name]), alias]
    for (const local of candidates) {
      const binding = bindingOf(local, this.script.root)
      const isThere = sourceOf(binding) === from && exportedName(binding?.parent?.node) === name
      if (isThere || added.get(local) === name) return local
      const isTaken = binding || [...this.#added.values()].some((others) => others.has(local))
      if (isTaken && local !== alias) continue
      const free = isTaken ? this.script.freeName(alias) : local
      this.#added.set(from, added.set(free, name))
      return free
    }
    return name
  }

  write(): void {
    const { program, source, style, isModule } = this.script
    const lines: string[] = []
    for (const [from, names] of this.#added) {
      const link = isModule ? ' as ' : ': '
      const list = Array.from(names, ([local, name]) => {
        const item = local === name ? name : name + link + local
        return this.#types.has(name) ? `type ${item}` : item
      })
      const last = (program.body as Syntax[])
        .find((each) => isImport(each) && each.source.value === from && each.importKind !== 'type')
        ?.specifiers.at(-1)
      const path = style.quote + from + style.quote
      const braces = `{ ${list.join(', ')} }`
      if (last?.type === 'ImportSpecifier') source.code.appendLeft(last.end, `, ${list.join(', ')}`)
      else if (isModule) lines.push(`import ${braces} from ${path}${style.semicolon}`)
      else lines.push(`const ${braces} = require(${path})${style.semicolon}`)
    }
    if (lines.length) this.#insert(lines)
  }

  /** After the imports that open the script, so that the order of their effects stays. */
  #insert(lines: string[]): void {
    const { program, source, block } = this.script
    const body: Syntax[] = program.body
    const isLoading = (each: Syntax) => isImport(each) || (!this.script.isModule && isRequire(each))
    const count = body.findIndex((each) => !isLoading(each))
    const lastImport = count < 0 ? body.at(-1) : body[count - 1]
    const last = lastImport ?? program.directives.at(-1) ?? program.interpreter
    const first = lastImport ?? body[0]
    const indent = first ? this.script.indentAt(first.start) : ''
    const text = lines.map((line) => `\n${indent}${line}`).join('')
    if (last) {
      const end = lineEnd(source.text, last.end)
      const isShared = end === undefined && last.end < block.end
      source.code.appendLeft(
        end ?? last.end,
        `${lastImport ? '' : '\n'}${text}${isShared ? '\n' : ''}`,
      )
      return
    }
    const at = block.start + headerLength(source.text.slice(block.start, first?.start ?? block.end))
    const isInline = at > 0 && source.text[at - 1] !== '\n'
    source.code.appendLeft(at, `${isInline ? text : text.slice(1)}\n${first ? '\n' : ''}`)
  }
}

const isImport = ({ type }: Syntax): boolean => type === 'ImportDeclaration'

const isRequire = ({ declarations }: Syntax): boolean =>
  declarations?.[0].init?.callee?.name === 'require'

function exportedName(specifier: Syntax | undefined): string | undefined {
  return (specifier?.imported ?? specifier?.key)?.name
}

/** A licence or a pragma stays at the top. A comment right above the first statement is its own. */
function headerLength(lead: string): number {
  const pragma = Math.max(
    ...['@ts-nocheck', '@ts-check', '@jsx', '@flow', '/// <', 'eslint-disable '].map((word) =>
      lead.lastIndexOf(word),
    ),
  )
  const blank = lead.lastIndexOf('\n\n')
  if (pragma > blank) return lead.lastIndexOf('\n') + 1
  // A blank line may also lie within a comment.
  const isInComment = lead.lastIndexOf('/*', blank) > lead.lastIndexOf('*/', blank)
  return blank >= 0 && !isInComment ? blank + 2 : Number(lead[0] === '\n')
}
