// The one place where the CLI hands a text to a parser.
import { SYMBOL_TAG } from '@t18n/core/entries/lookup.js'
import type { FilterTarget } from '@t18n/core/filters/filter.js'
import type { Pipeline } from '@t18n/core/filters/pipeline.js'
import type { Message } from '@t18n/core/messages/tree.js'
import { serverPlatform } from '@t18n/core/server/platform.js'
import { aroundCode } from '@t18n/core/syntaxes/markup.js'
import type { Segment, Syntax, TextContext } from '@t18n/core/syntaxes/syntax.js'
import { t18nSyntax } from '@t18n/core/syntaxes/t18n/index.js'
import { type Leaf, tagsIn } from './forms.js'
import { keysOf } from './id.js'
import { syntaxOfTag } from './tags.js'

/** One text of a message, parsed as the runtime would. */
export interface Text extends Leaf {
  /** The name of its syntax. */
  syntax: string
  /** Whether the words of `message` are HTML. */
  html: boolean
  /** Empty if the text does not parse. */
  message: Message
  error?: SyntaxError
}

/** What i18next's `$t(key)` asks about the locale that it is written in. */
interface Surroundings {
  namespaceOf(keys: readonly string[]): readonly string[]
  has(path: string): boolean
}

const { markup: ENGINES = {}, syntaxes: SYNTAXES = {} } = serverPlatform.engines

/** Reads the texts of one locale. */
export class TextReader {
  constructor(
    readonly locale: string,
    private readonly pipeline: Pipeline,
    /** The syntax of a text that has no tag for another. */
    readonly syntax: string = 't18n',
    private readonly surroundings?: Surroundings,
  ) {}

  /** @param keys Those of the message that has the text. */
  parse(keys: readonly string[], leaf: Leaf): Text {
    const { name, syntax, context, toHtml } = this.#setting(keys, leaf)
    const html = context.html || !!toHtml
    const text: Text = { steps: leaf.steps, value: leaf.value, syntax: name, html, message: '' }
    const written = String(leaf.value)
    try {
      const source = toHtml ? aroundCode(syntax.split(written, context), toHtml) : written
      text.message = syntax.parse(source, html === context.html ? context : { ...context, html })
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error
      text.error = error
    }
    return text
  }

  /** The words and the code of a text, as they are spelled. */
  split(keys: readonly string[], leaf: Leaf): Segment[] {
    const { syntax, context } = this.#setting(keys, leaf)
    return syntax.split(String(leaf.value), context)
  }

  #setting(keys: readonly string[], { steps }: Leaf) {
    const { locale, pipeline, surroundings } = this
    const tags = steps.length ? tagsIn(steps).reverse() : []
    const tagged = tags.map((tag) => syntaxOfTag(tag, pipeline)).find(Boolean)
    const name = tags[0] === SYMBOL_TAG ? SYMBOL_TAG : (tagged ?? this.syntax)
    const syntax: Syntax = SYNTAXES[name] ?? t18nSyntax
    // The forms of a tagged message go by that message's keys.
    const path = keys.concat(tags.length || !steps.length ? [] : keysOf(steps))
    const isHtmlByKey = !!syntax.isHtml?.(path)
    const markupOf = (target: FilterTarget) =>
      pipeline.of(target, true).find(({ toHtml }) => toHtml)
    const filter = tags.map(markupOf).find(Boolean) ?? (isHtmlByKey ? undefined : markupOf(String))
    const convert = filter && (ENGINES[filter.name ?? ''] ?? filter.toHtml)
    const context: TextContext = {
      html: convert ? convert === String : isHtmlByKey,
      switches: pipeline,
      locale,
      keys: () => path,
      namespace: () => [...(surroundings?.namespaceOf(keys) ?? [])],
      has: (other) => !!surroundings?.has(other),
    }
    return { name, syntax, context, toHtml: context.html ? undefined : convert }
  }
}

/** Whether a segment is the bar between the forms of vue-i18n's plural. */
export function isBar(segment: Segment): boolean {
  return typeof segment !== 'string' && segment.source.trim() === '|'
}
