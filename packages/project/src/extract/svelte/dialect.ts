import { CHILDREN, type Dialect, isShownAsItIs, type Run } from '../markup/dialect.js'
import { beside } from '../markup/edges.js'
import { type Attribute, allNodes, codesIn, mentions } from '../markup/tree.js'
import type { SourceFile } from '../reader.js'
import { isText, type Wrap } from '../script/draft.js'
import { indentAt } from '../script/layout.js'
import { parseExpression } from '../script/parse.js'
import { objectOf, type Sentence } from '../sentence.js'
import { losesRule } from './style.js'

const STYLED =
  "The component's style may pick one of its elements by the others, and Svelte would drop that rule. Give the element a rule of its own."

/** The props of `Trans`, and the words that no snippet can be named. */
const RESERVED =
  /^(?:of|values|children|t|translate|var|switch|case|default|new|class|import|export|delete|function|return|continue|break|do|for|if|in|while|with|this|try|catch|let|static|enum|interface|package|private|public|void|super)$/

export interface SvelteOptions {
  addImport(name: string, from: string): string
  style?: string
  /** Whether the component has a `<slot>`, beside which Svelte allows no `{@render}`. */
  hasSlots: boolean
  /** Whether white space between snippets would be content. */
  isTight: boolean
  quote: string
  /** One level. */
  indent: string
}

export class SvelteDialect implements Dialect {
  constructor(
    private readonly source: SourceFile,
    private readonly options: SvelteOptions,
  ) {}

  wrap: Wrap = (code, type) => {
    if (isText(type)) return code
    const { type: kind } = parseExpression(code, { start: 0, end: code.length }, 'ts')
    // TypeScript refuses `??` after what is never null.
    if (/^(?:Binary|Unary|Array|Object|Boolean)/.test(kind)) return `String(${code})`
    const isOperand = /^Identifier$|(?:Member|Call)Expression$/.test(kind)
    return `String(${isOperand ? code : `(${code})`} ?? ${this.options.quote.repeat(2)})`
  }

  obstacle({ tags }: Run): string | undefined {
    return losesRule(this.options.style ?? '', tags) ? STYLED : undefined
  }

  /** A snippet's name is a variable in all of the sentence. */
  tagName(name: string, run: Run): string {
    return RESERVED.test(name) || this.#isUsed(name, run) ? `${name}Tag` : name
  }

  #isUsed(name: string, { nodes }: Run): boolean {
    const { text } = this.source
    const elements = allNodes(nodes).flatMap((node) => (node.type === 'element' ? node : []))
    // `use:link` and `<ui.Link>` name variables too.
    const directives = elements.flatMap(({ attributes }) => attributes.filter(({ role }) => role))
    const isOwner = elements.some((element) => element.name.startsWith(`${name}.`))
    return isOwner || mentions(text, [...codesIn(nodes), ...directives], name)
  }

  trans(message: string, { variables, tags }: Sentence, run: Run): string {
    const { addImport, style, hasSlots, isTight, indent } = this.options
    const name = addImport('Trans', 't18n/svelte')
    const props = `of={${message}}${variables.length ? ` values={${objectOf(variables)}}` : ''}`
    const margin = isTight ? '' : `\n${indentAt(this.source.text, run.span.start)}`
    const children =
      ['children', 'content'].find((each) => !this.#isUsed(each, run)) ?? 'tagChildren'
    const render = () =>
      hasSlots
        ? `<${addImport('Render', 't18n/svelte')} of={${children}} />`
        : `{@render ${children}()}`
    const snippets = tags
      .filter((tag) => style !== undefined || !isShownAsItIs(tag))
      .map(({ name, code }) => {
        const head = `${margin}${isTight ? '' : indent}{#snippet ${name}(${code.includes(CHILDREN) ? children : ''})}`
        return `${head}${code.replace(CHILDREN, render)}{/snippet}`
      })
    return snippets.length
      ? `<${name} ${props}>${snippets.join('')}${margin}</${name}>`
      : `<${name} ${props} />`
  }

  write(code: string, run: Run): void {
    const { span, tags } = run
    // Beside an element the compiler makes one space of white space, and beside a value it does not.
    const stop = (step: -1 | 1) =>
      !this.options.isTight && /[\t\n]| {2}/.test(beside(run, step).shown) ? "{''}" : ''
    const written = tags.length ? stop(-1) + code + stop(1) : `{${code}}`
    this.source.code.overwrite(span.start, span.end, written)
  }

  bind({ name }: Attribute, code: string): string {
    return `${name}={${code}}`
  }
}
