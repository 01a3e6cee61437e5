import type {
  Location,
  MessageFormatElement,
  PluralElement,
  SelectElement,
  TYPE,
} from '@formatjs/icu-messageformat-parser'
import type { Argument, IntlFormat, Message, Plural, Variable } from '../../messages/tree.js'
import { argumentNamed, assemble, literal, syntaxError } from '../assemble.js'
import { byValue } from '../selectors.js'
import type { TextContext } from '../syntax.js'
import { formatOf } from './formats.js'
import { type Token, unquote } from './scanner.js'

// The parser's enum, which cannot be imported without loading the parser.
const LITERAL: TYPE.literal = 0
const ARGUMENT: TYPE.argument = 1
const NUMBER: TYPE.number = 2
const DATE: TYPE.date = 3
const TIME: TYPE.time = 4
const SELECT: TYPE.select = 5
const PLURAL: TYPE.plural = 6

/** ICU never chooses a plural's form of such a name, but the shared tree would. */
const RESERVED_FORMS = ['1', 'ordinal', 'uncounted']

export function textOfToken({ kind, source }: Token, context: TextContext): Message {
  return kind === 'quoted' ? literal(unquote(source), context) : source
}

/** Makes the shared tree of the parser's elements. */
export class TreeBuilder {
  /** The tokens, by where they start. */
  readonly #tokens = new Map<number, Token>()
  /** Every use of an argument, and those among them that choose a plural form. */
  readonly #uses: Argument[] = []
  readonly #counts = new Set<string>()

  constructor(
    private readonly text: string,
    tokens: readonly Token[],
    private readonly context: TextContext,
  ) {
    let offset = 0
    for (const token of tokens) {
      this.#tokens.set(offset, token)
      offset += token.source.length
    }
  }

  build(elements: MessageFormatElement[]): Message {
    const message = this.#message(elements)
    this.#allowBareCount()
    return message
  }

  /**
   * Makes `t.files(5)` work. A language with one form often has no plural where the source has
   * one, as in `{n}件`, so an only argument may be given by position.
   */
  #allowBareCount(): void {
    const [count = 'count'] = this.#counts
    if (this.#counts.size > 1) return
    const isAlone = !this.#counts.size && new Set(this.#uses.map(({ name }) => name)).size === 1
    for (const use of this.#uses) {
      if (use.name === count) use.count = true
      else if (isAlone && !use.either) Object.assign(use, { position: 0, either: true })
    }
  }

  #use<Use extends Argument>(use: Use): Use {
    this.#uses.push(use)
    return use
  }

  /** @param plural The one whose form this is. */
  #message(elements: MessageFormatElement[], plural?: PluralElement): Message {
    const items = elements.flatMap((element) =>
      element.type === LITERAL
        ? this.#texts(element.location as Location)
        : this.#part(element, plural),
    )
    return assemble(items, this.context)
  }

  #texts({ start, end }: Location): Message[] {
    const texts: Message[] = []
    for (let offset = start.offset; offset < end.offset; ) {
      const token = this.#tokens.get(offset) as Token
      texts.push(textOfToken(token, this.context))
      offset += token.source.length
    }
    return texts
  }

  #part(element: MessageFormatElement, plural?: PluralElement): Message {
    const { start, end } = element.location as Location
    const variable = (name: string, rest: Partial<Variable>): Variable => {
      const source = this.text.slice(start.offset, end.offset)
      return this.#use({ type: 'variable', ...argumentNamed(name), source, ...rest })
    }
    switch (element.type) {
      case ARGUMENT:
        return variable(element.value, { raw: true })
      case NUMBER:
        // ICU has no currency of its own, so the call's `currency` names it.
        if (element.style === 'currency')
          return variable(element.value, { pipes: [{ name: 'currency' }] })
        return variable(element.value, { intl: formatOf('number', element.style) })
      case DATE:
        return variable(element.value, { intl: formatOf('date', element.style) })
      case TIME:
        return variable(element.value, { intl: formatOf('time', element.style) })
      case SELECT: {
        const of = this.#use(argumentNamed(element.value))
        const forms = this.#forms(element)
        // Lingui lets a select do without `other`, and then shows nothing.
        forms.other ??= ''
        return byValue(of, forms)
      }
      case PLURAL:
        return this.#plural(element)
      default: {
        // Tags are blanked out, so only `#` is left.
        const { value, offset } = plural as PluralElement
        const intl: IntlFormat = { kind: 'NumberFormat', ...(offset && { offset }) }
        return variable(value, { intl })
      }
    }
  }

  #plural(element: PluralElement): Plural {
    const { value, offset, pluralType, options, location } = element
    if (!options.other) {
      throw syntaxError('the form "other" is missing', this.text, location?.start.offset ?? 0)
    }
    const of = this.#use(argumentNamed(value))
    this.#counts.add(value)
    const plural: Plural = { type: 'plural', of, forms: this.#forms(element, element) }
    for (const name of RESERVED_FORMS) if (name in plural.forms) delete plural.forms[name]
    if (pluralType === 'ordinal') plural.ordinal = true
    if (offset) plural.offset = offset
    return plural
  }

  #forms({ options }: PluralElement | SelectElement, plural?: PluralElement): Plural['forms'] {
    return Object.fromEntries(
      Object.entries(options).map(([name, { value }]) => [name, this.#message(value, plural)]),
    )
  }
}
