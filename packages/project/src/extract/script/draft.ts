// Takes expressions apart into a sentence. Nothing is edited until the sentence has been judged.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import { type Part, type Plural, type Variable, wordsOf } from '../sentence.js'
import type { Role } from '../text/rules.js'
import { hasWords } from '../text/shapes.js'
import type { Walk } from './context.js'
import { longNameFor, nameFor } from './names.js'
import { child, inner, items, type Path } from './path.js'
import { areForms, countTestOf } from './plural.js'
import { typeOf, type ValueType } from './value-type.js'

/** Makes a value print in a message just as it did in its place. */
export type Wrap = (code: string, type: ValueType) => string

/** `{isNew ? 'Create' : 'Edit'} group` is two sentences, since each language orders its own words. */
export interface Choice {
  test: Path
  /** What stands in the parts, until a branch takes its place. */
  marker: Variable
  branches: [Part[], Part[]]
}

export const isText = (type: ValueType): boolean => /^(?:string|number|scalar)$/.test(type)

export const asString: Wrap = (code, type) => (isText(type) ? code : `String(${code})`)

/** Whether an expression is a string that is written out, in whole or in part. */
export function isWritten({ type, operator, left, right }: Syntax): boolean {
  if (type === 'StringLiteral' || type === 'TemplateLiteral') return true
  return type === 'BinaryExpression' && operator === '+' && (isWritten(right) || isWritten(left))
}

export class Draft {
  choice: Choice | undefined
  /** The types of the variables, apart from a plural's count. */
  readonly types: ValueType[] = []
  readonly #holes: ((role: Role) => void)[] = []
  #count: Variable | undefined

  /** @param mayChoose Whether the caller can write two sentences in place of one. */
  constructor(
    private readonly walk: Walk,
    private readonly mayChoose = false,
  ) {}

  /** Has something done once the sentence is judged, as the rewriting of the texts within it. */
  later(fill: (role: Role) => void): void {
    this.#holes.push(fill)
  }

  /** Rewrites the texts within the variables and tags, and takes their code as it then is. */
  fill(role: Role): void {
    for (const hole of this.#holes) hole(role)
  }

  /** @param isNested In a tag or a branch, where no sentence can be split in two. */
  partsOf(given: Path, wrap: Wrap, isNested = false): Part[] {
    const path = inner(given)
    const { node } = path
    if (node.type === 'StringLiteral') return [node.value]
    if (node.type === 'TemplateLiteral') {
      const values = items(path, 'expressions').map((each) =>
        this.partsOf(each, asString, isNested),
      )
      return (node.quasis as Syntax[]).flatMap(({ value }, at) => [
        value.cooked,
        ...(values[at] ?? []),
      ])
    }
    if (isWritten(node)) {
      return ['left', 'right'].flatMap((key) => this.partsOf(child(path, key), asString, isNested))
    }
    return [
      this.pluralOf(path) ??
        (isNested ? undefined : this.#choiceOf(path)) ??
        this.variableOf(given, wrap),
    ]
  }

  variableOf(given: Path, wrap: Wrap): Variable {
    const path = given.node.type === 'JSXExpressionContainer' ? child(given, 'expression') : given
    const written = this.walk.written(path.node)
    const type = typeOf(path, this.walk.script.lookup)
    const mayBeNumber = type === 'number' || type === 'scalar'
    const name = nameFor(path.node)
    const variable: Variable = {
      kind: 'variable',
      name,
      longName: longNameFor(path.node),
      code: written,
      written,
      mayBeNumber,
    }
    this.later((role) => {
      variable.code = wrap(this.walk.rewritten(path, role), type)
      if (written !== this.#count?.written) this.types.push(type)
    })
    return variable
  }

  pluralOf(path: Path): Plural | undefined {
    const { type, operator } = path.node
    // Only as a child in JSX does `false` show nothing.
    const isSuffix = operator === '&&' && path.parent?.key === 'children'
    if (type !== 'ConditionalExpression' && !isSuffix) return undefined
    const test = countTestOf(child(path, isSuffix ? 'left' : 'test'))
    if (!test || !this.walk.source.hasPlurals) return undefined
    const count = this.#countOf(test.count)
    const yes = count && this.#formOf(child(path, isSuffix ? 'right' : 'consequent'), count)
    const no = count && (isSuffix ? [] : this.#formOf(child(path, 'alternate'), count))
    if (!count || !yes || !no) return undefined
    const [one, other] = test.one ? [yes, no] : [no, yes]
    if (!areForms(wordsOf(one), wordsOf(other))) return undefined
    this.#count = count
    return { kind: 'plural', count, zero: test.zero ? yes : no, one, other }
  }

  #countOf(path: Path): Variable | undefined {
    const written = this.walk.written(path.node)
    if (this.#count) return this.#count.written === written ? this.#count : undefined
    const type = typeOf(path, this.walk.script.lookup)
    if (type !== 'number' && type !== 'unknown') return undefined
    const needsNumber = type === 'unknown' && this.walk.script.isTyped
    return {
      kind: 'variable',
      name: 'count',
      code: needsNumber ? `Number(${written})` : written,
      written,
    }
  }

  /** A form may show only the count: any other value may not be there for the other form. */
  #formOf(path: Path, count: Variable): Part[] | undefined {
    if (!isWritten(path.node)) return undefined
    const parts = new Draft(this.walk).partsOf(path, asString, true)
    const isOwn = (part: Part) =>
      typeof part === 'string' || (part.kind === 'variable' && part.written === count.written)
    return parts.every(isOwn)
      ? parts.map((part) => (typeof part === 'string' ? part : count))
      : undefined
  }

  #choiceOf(path: Path): Variable | undefined {
    const { type, consequent, alternate } = path.node
    if (!this.mayChoose || this.choice || type !== 'ConditionalExpression') return undefined
    const isWords = (node: Syntax) => hasWords(this.walk.written(node).replace(/\$\{[^{}]*\}/g, ''))
    if (![consequent, alternate].every(isWritten) || ![consequent, alternate].some(isWords))
      return undefined
    const branch = (key: string) => this.partsOf(child(path, key), asString, true)
    const marker: Variable = { kind: 'variable', name: 'choice', code: '' }
    this.choice = {
      test: child(path, 'test'),
      marker,
      branches: [branch('consequent'), branch('alternate')],
    }
    return marker
  }

  /** The sentence's parts: once, or for each side of its choice. */
  versionsOf(parts: Part[]): Part[][] {
    const { marker, branches } = this.choice ?? {}
    return (
      branches?.map((branch) => parts.flatMap((part) => (part === marker ? branch : part))) ?? [
        parts,
      ]
    )
  }
}
