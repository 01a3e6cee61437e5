import { CHILDREN, type Dialect, isShownAsItIs, type Run } from '../markup/dialect.js'
import { beside } from '../markup/edges.js'
import { type Attribute, allNodes, codesIn } from '../markup/tree.js'
import type { SourceFile, Span } from '../reader.js'
import { isText, type Wrap } from '../script/draft.js'
import { indentAt } from '../script/layout.js'
import { objectOf, type Sentence } from '../sentence.js'

const QUOTES = 'Its values have both kinds of quote, so no attribute can hold them. Use one kind.'

/** What prints a value of `{{ … }}`: nothing for null, the value of a ref, and JSON for an object. */
const DISPLAY = 'toDisplayString'

export interface VueOptions {
  /** Imports a name, and lets the template see it. */
  expose(name: string, from: string): string
  /** Whether every element needs the attribute of `<style scoped>`. */
  isScoped: boolean
  /** One level. */
  indent: string
}

/** How the white space beside a sentence is kept as it was. */
interface Side {
  /** The sentence must print a space itself. */
  needsSpace?: boolean
  /** What goes between the white space and the sentence. */
  stop?: string
}

export class VueDialect implements Dialect {
  constructor(
    private readonly source: SourceFile,
    private readonly options: VueOptions,
  ) {}

  wrap: Wrap = (code, type) => (isText(type) ? code : `${DISPLAY}(${code})`)

  obstacle({ nodes, tags }: Run): string | undefined {
    const outputs = allNodes(nodes).filter(({ type }) => type === 'output')
    const code = codesIn(outputs).map(({ start, end }) => this.source.text.slice(start, end))
    return tags.length && ['"', "'"].every((quote) => `${code}`.includes(quote))
      ? QUOTES
      : undefined
  }

  trans(message: string, { variables, tags }: Sentence, { span }: Run): string {
    const { expose, isScoped, indent } = this.options
    const name = expose('Trans', 't18n/vue')
    const values = variables.length ? ` ${bound('values', objectOf(variables))}` : ''
    const props = bound('of', message) + values
    const margin = `\n${indentAt(this.source.text, span.start)}`
    const slots = tags
      .filter((tag) => isScoped || !isShownAsItIs(tag))
      .map(({ name, code }) => `${margin}${indent}<template #${name}>${emptied(code)}</template>`)
    return slots.length
      ? `<${name} ${props}>${slots.join('')}${margin}</${name}>`
      : `<${name} ${props} />`
  }

  write(code: string, run: Run): void {
    if (code.includes(`${DISPLAY}(`)) this.options.expose(DISPLAY, 'vue')
    const [before, after] = [this.#side(run, -1), this.#side(run, 1)]
    const space = ({ needsSpace }: Side, text = ' ') => (needsSpace ? text : '')
    const isPadded = before.needsSpace || after.needsSpace
    const written = run.tags.length
      ? space(before, "{{ ' ' }}") + code + space(after, "{{ ' ' }}")
      : `{{ ${isPadded ? `\`${space(before)}\${${code}}${space(after)}\`` : code} }}`
    const { start, end } = run.span
    this.source.code.overwrite(start, end, (before.stop ?? '') + written + (after.stop ?? ''))
  }

  bind({ name }: Attribute, code: string): string {
    return bound(name, code)
  }

  /**
   * Vue keeps a space at the end of a text. But white space that stands alone is dropped at the
   * ends of an element, and between two elements if it has a line break.
   */
  #side(run: Run, step: -1 | 1): Side {
    const { span, tags } = run
    const { shown, node: neighbour } = beside(run, step)
    if (shown.includes('\xa0')) return {}
    if (!neighbour) return { needsSpace: !!shown }
    if (neighbour.type === 'text') return {}

    const gap: Span =
      step < 0
        ? { start: neighbour.end, end: span.start }
        : { start: span.end, end: neighbour.start }
    const written = this.source.text.slice(gap.start, gap.end)
    const hasComment = written.includes('<!--')
    const isBetweenElements = tags.length > 0 && neighbour.type !== 'output'
    const isDropped = isBetweenElements && (hasComment || /[\n&]/.test(written))
    if (shown && isDropped) {
      if (hasComment) return { stop: "{{ '' }}" }
      this.source.code.overwrite(gap.start, gap.end, ' ')
    } else if (!shown && written && !isDropped) {
      this.source.code.overwrite(
        gap.start,
        gap.end,
        written.match(/<!--.*?(?:-->|$)/gs)?.join('') ?? '',
      )
    }
    return {}
  }
}

/** `Trans` fills an element that is empty. */
function emptied(code: string): string {
  const [opening, closing] = code.split(CHILDREN) as [string, string?]
  return closing ? `${opening.slice(0, -1)}${/\s>$/.test(opening) ? '' : ' '}/>` : code
}

function bound(name: string, code: string): string {
  const quote = code.includes('"') ? "'" : '"'
  return `:${name}=${quote}${code}${quote}`
}
