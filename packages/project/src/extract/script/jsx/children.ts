// The text between an element's tags.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import type { SourceFile, Span } from '../../reader.js'
import { runsOf } from '../../runs.js'
import type { Part, Sentence, Tag } from '../../sentence.js'
import { tagName } from '../../text/names.js'
import { isVerbatim } from '../../text/rules.js'
import type { Walk } from '../context.js'
import { Draft, isText, type Wrap } from '../draft.js'
import { isJsx, type Path, spanOf } from '../path.js'
import { rewrite } from '../rewrite.js'
import { IS_VALUE } from '../roles/known.js'
import { bindingOf, sourceOf } from '../scope.js'
import { elementOf, isTranslated, sendsItsText } from './element.js'
import { type Item, itemsOf } from './items.js'
import { shownText, wordRange } from './text.js'
import { choiceOf, transOf } from './trans.js'

const NOT_REACT = "Its values or tags need the Trans of React, and this JSX is another library's."

/** In a fragment, null, false, a year and a list of elements all show as they did. */
const asNode: Wrap = (code, type) => (isText(type) || type === 'element' ? code : `<>{${code}}</>`)
/** For the elements that take nothing but text. */
const asContent: Wrap = (code, type) =>
  isText(type) ? code : `String(${/^[\w$.?]+$/.test(code) ? code : `(${code})`} ?? '')`

export function readChildren(element: Path, walk: Walk): void {
  const all = itemsOf(element)
  const runs = runsOf(all)
  for (const item of all) {
    const run = runs.find((each) => each.includes(item))
    if (!run) walk.visit(item.path)
    else if (run[0] === item) new Run(element, run, walk).read()
  }
}

/** An opening tag as it now is, with each attribute after a space, unless it has a comment. */
function onOneLine({ start, end, attributes, selfClosing }: Syntax, { code }: SourceFile): string {
  const whole = code.slice(start, end)
  if (!attributes.length || /\s\/[/*]/.test(whole)) return whole
  const own = (attributes as Syntax[]).map((each) => code.slice(each.start, each.end))
  return `${code.slice(start, attributes[0].start).trimEnd()} ${own.join(' ')}${selfClosing ? ' /' : ''}>`
}

/** Some children that are one sentence. */
class Run {
  readonly #draft: Draft
  readonly #takesOnlyText: boolean
  #hasTags = false

  constructor(
    private readonly element: Path,
    private readonly items: Item[],
    private readonly walk: Walk,
  ) {
    this.#draft = new Draft(walk, true)
    this.#takesOnlyText = /^(?:option|title|textarea)$/.test(elementOf(element.node).name)
  }

  read(): void {
    const { items, walk } = this
    const draft = this.#draft
    const span = this.#span()
    const parts = items.flatMap((item) => {
      const { type, start, end } = item.path.node
      if (type !== 'JSXText') return this.#partsOf(item, false)
      return shownText(walk.source.text.slice(Math.max(start, span.start), Math.min(end, span.end)))
    })
    const isRich = () => this.#hasTags || (!this.#takesOnlyText && !draft.types.every(isText))
    const show = (message: string, sentence: Sentence) =>
      transOf(message, sentence, span, walk.script, !!draft.choice)
    const choose = (test: string, yes: string, no: string) =>
      choiceOf(test, yes, no, span, walk.script)
    const obstacle = () => {
      if (sendsItsText(this.element)) return IS_VALUE
      const needsTrans =
        this.#hasTags || items.some(({ kind }) => kind === 'value' || kind === 'object')
      return needsTrans && !walk.source.app.usesReact(walk.source.path) ? NOT_REACT : undefined
    }
    const { path } = items[0] as Item
    const code = rewrite(
      { path, span, draft, parts, role: 'content', obstacle, isRich, show, choose },
      walk,
    )
    if (code === undefined) return
    walk.source.code.overwrite(span.start, span.end, isRich() && !draft.choice ? code : `{${code}}`)
  }

  /** The white space at either end stays where it is. */
  #span(): Span {
    const [first, last] = [this.items[0], this.items.at(-1)].map((item) => {
      const { type, start, end, extra } = (item as Item).path.node
      const [from, to] = type === 'JSXText' ? wordRange(extra.raw) : [0, end - start]
      return { start: start + from, end: start + to }
    }) as [Span, Span]
    return { start: first.start, end: last.end }
  }

  #partsOf({ path, kind, text }: Item, isNested: boolean): Part[] {
    const draft = this.#draft
    if (text !== undefined) return [text]
    if (!isJsx(path.node))
      return draft.partsOf(path, this.#takesOnlyText ? asContent : asNode, isNested)
    const element = elementOf(path.node)
    const isOwn =
      isVerbatim(element) || isTranslated(path) || this.walk.source.isIgnored(spanOf(path.node))
    const hasWords = itemsOf(path).some((item) => item.kind === 'words')
    // A component may need its children just as they are, unless they are words.
    const isTag =
      element.name === 'br' || (kind === 'inline' && !isOwn && (hasWords || !element.isComponent))
    return [isTag ? this.#tagOf(path) : draft.variableOf(path, asNode)]
  }

  #tagOf(path: Path): Tag {
    const { name, isComponent } = elementOf(path.node)
    const { openingElement } = path.node
    const { source } = this.walk
    const tag: Tag = { kind: 'tag', name: tagName(name), code: '<></>', parts: [] }
    this.#hasTags = true
    this.#draft.later(() => {
      this.walk.visitOpening(path)
      if (!openingElement) return
      const opening = onOneLine(openingElement, source)
      const isLink =
        /Link$/.test(name) &&
        /^(?:next|react-router|t18n|@tanstack)/.test(sourceOf(bindingOf(name, path)) ?? '')
      if (openingElement.selfClosing) tag.code = opening
      // A component's type may ask for children. Trans puts the message's own in their place.
      else if (isComponent && !isLink)
        tag.code = `${opening}…${this.walk.written(path.node.closingElement)}`
      else tag.code = `${opening.slice(0, -1)}${/\s>$/.test(opening) ? '' : ' '}/>`
    })
    tag.parts = itemsOf(path).flatMap((item) => this.#partsOf(item, true))
    return tag
  }
}
