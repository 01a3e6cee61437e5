// From a message's tree to the client's code.

import { type Lookup, lookupOf } from '../messages/arguments.js'
import { escapeHtml } from '../messages/html.js'
import { type MessagePart, toParts } from '../messages/parts.js'
import {
  ATTRIBUTE as ATTRIBUTE_PATTERN,
  isLinkAttribute,
  neutralizeLinks,
  TAG,
} from '../messages/tags.js'
import type { Argument, Message, Part, Placeholder, Plural, Select } from '../messages/tree.js'
import { sequence, walk } from '../messages/walk.js'
import { mapValues } from '../records.js'
import {
  ATTRIBUTE,
  CHOICE,
  type Chooser,
  type Code,
  ELEMENT,
  ON_NOTHING,
  ON_NULL,
  REFERENCE,
  SEQUENCE,
  type Step,
  VALUE,
  VARIANTS,
} from './code.js'

/** Thrown for what the client's interpreter leaves to the extra `advanced`. */
export class TooAdvanced extends Error {}

export interface CodeContext {
  /** The steps for a placeholder's format and pipes. */
  stepsOf(part: Placeholder): Step[]
  decodeEntity(entity: string): string | undefined
}

/** The text of a message is plain, or HTML; and it is wanted as a string, or as parts. */
interface Manner extends CodeContext {
  isHtml: boolean
  asParts: boolean
}

/** A part's place in a text. NUL is not in the text of an HTML message that has parts. */
const GAP = /\0(\d{1,9})\0/

function inSequence(codes: Code[]): Code {
  const items = codes.filter((code) => code !== '')
  return items.length > 1 ? [SEQUENCE, items] : (items[0] ?? '')
}

function lookupCode(argument: Argument): Lookup {
  if (argument.anyCase) throw new TooAdvanced()
  return lookupOf(argument)
}

function placeholderCode(part: Placeholder, manner: Manner): Code {
  const steps = manner.stepsOf(part)
  if (part.type === 'function' || (part.type === 'reference' && part.given)) throw new TooAdvanced()
  if (part.type === 'reference') {
    const keys = part.keys as string[]
    return part.pipes ? [VALUE, 0, part.source, steps, ON_NULL, keys] : [REFERENCE, keys]
  }
  const source = part.absent ?? part.source
  if (part.pipes) {
    const runs = part.pipes[0]?.name === 'default_if_none' ? ON_NOTHING : ON_NULL
    return [VALUE, lookupCode(part), source, steps, runs]
  }
  return steps.length ? [VALUE, lookupCode(part), source, steps] : [VALUE, lookupCode(part), source]
}

function chooserOf(part: Plural | Select): Chooser {
  if (part.type === 'select') return part.anyString ? 1 : 0
  if (part.rule || part.rounded) throw new TooAdvanced()
  const options: Intl.PluralRulesOptions = part.of ? {} : { maximumFractionDigits: 20 }
  return [part.ordinal ? { ...options, type: 'ordinal' } : options, part.offset ?? 0]
}

function choiceCode(part: Plural | Select, codeOfForm: (form: Message) => Code): Code {
  const forms = mapValues(part.forms, codeOfForm)
  const lookup: Lookup = part.of ? lookupCode(part.of) : [null, -1, 1]
  const code: Code = [CHOICE, lookup, forms, part.aliases ?? {}, chooserOf(part)]
  if (part.type === 'select' && part.nullish) code.push('nullish')
  if (part.type === 'plural' && part.namedFirst) code.push('namedFirst')
  return code
}

/** Replaces the gaps in a text. */
function fillGaps(text: string, fill: (index: number) => Code): Code[] {
  return text.split(GAP).map((piece, at) => (at % 2 ? fill(Number(piece)) : piece))
}

/** HTML as a string, with each link that has a gap checked as a whole. */
function markupCode(html: string, parts: Part[], manner: Manner): Code {
  const fill = (index: number): Code => {
    const part = parts[index] as Part
    const code = partCode(part, manner)
    return 'inAttribute' in part && part.inAttribute ? [ATTRIBUTE, code, 0] : code
  }
  const links: Code[] = []
  const marked = html.replace(TAG, (tag) =>
    tag.replace(ATTRIBUTE_PATTERN, (whole, name, equals, double) => {
      if (!isLinkAttribute(name) || !GAP.test(whole)) return whole
      if (double === undefined) throw new TooAdvanced()
      const index = links.push([ATTRIBUTE, inSequence(fillGaps(double, fill)), 1]) - 1
      return `${name}${equals}"\0${parts.length + index}\0"`
    }),
  )
  return inSequence(fillGaps(marked, (index) => links[index - parts.length] ?? fill(index)))
}

/** HTML as elements, read by the very code that serves `$parts` on a server. */
function elementsCode(html: string, parts: Part[], manner: Manner): Code {
  const fill = (index: number): Code => partCode(parts[index] as Part, manner)
  function convert(item: MessagePart): Code {
    if (typeof item === 'string') return inSequence(fillGaps(item, fill))
    if (!('tag' in item)) return ''
    const attributes = Object.entries(item.attributes).map(([name, text]) => {
      const value = inSequence(fillGaps(text, fill))
      return [name, isLinkAttribute(name) && GAP.test(text) ? [ATTRIBUTE, value, 1] : value]
    })
    return [
      ELEMENT,
      item.tag,
      inSequence(item.children.map(convert)),
      Object.fromEntries(attributes),
      item.$markup ? 1 : 0,
    ]
  }
  return inSequence(toParts(html, [], manner.decodeEntity).map(convert))
}

/** A gap right after `<` would read as one of the marks that `toParts` knows, but there is none. */
function withGaps(message: Message): { html: string; parts: Part[] } {
  const parts: Part[] = []
  const html = ([sequence([message])].flat() as (string | Part)[])
    .map((item) => (typeof item === 'string' ? item : `\0${parts.push(item) - 1}\0`))
    .join('')
  return { html, parts }
}

function htmlCode(message: Message, manner: Manner): Code {
  const { html, parts } = withGaps(message)
  // The text has a NUL of its own.
  if (html.split('\0').length > 2 * parts.length + 1) throw new TooAdvanced()
  if (parts.length && html.includes('<!')) throw new TooAdvanced()
  const hasLinks = parts.some((part) => 'inAttribute' in part && part.inAttribute)
  return (manner.asParts ? elementsCode : markupCode)(
    hasLinks ? neutralizeLinks(html) : html,
    parts,
    manner,
  )
}

/** A form that leaves an element open, or closes one that it did not open, cannot stand alone. */
function isBalanced(form: Message): boolean {
  const html = [...walk(form)].filter((item) => typeof item === 'string').join('')
  const probe = toParts(`<x>${html}\0`, [], escapeHtml)
  const last = (probe[0] as { children: MessagePart[] }).children.at(-1)
  const ends = html.match(/<\//g)?.length ?? 0
  const starts = html.match(/<[a-z]/gi)?.length ?? 0
  return typeof last === 'string' && last.endsWith('\0') && ends <= starts
}

function partCode(part: Part, manner: Manner): Code {
  if ('forms' in part) {
    if (manner.isHtml && !Object.values(part.forms).every(isBalanced)) throw new TooAdvanced()
    return choiceCode(part, (form) => codeOf(form, manner))
  }
  if (part.type === 'filtered' || part.type === 'none') throw new TooAdvanced()
  if (part.type === 'html') return variantsOf(part.children, { ...manner, isHtml: true })
  if (part.type === 'rich') {
    if (!manner.asParts) return codeOf(part.children, manner)
    const { html, parts } = withGaps(part.markup)
    return elementsCode(neutralizeLinks(html), parts, manner)
  }
  if (part.type !== 'element') return placeholderCode(part, manner)
  const { tag, children, source = `<${tag}/>` } = part
  const inner = codeOf(children ?? '', manner)
  if (manner.asParts) return [ELEMENT, tag, inner, {}, 0]
  return children === undefined ? source : inSequence([`<${tag}>`, inner, `</${tag}>`])
}

function codeOf(message: Message, manner: Manner): Code {
  if (manner.isHtml) return htmlCode(message, manner)
  if (typeof message === 'string') return message
  if (!Array.isArray(message)) return partCode(message, manner)
  return inSequence(message.map((item) => codeOf(item, manner)))
}

function variantsOf(message: Message, manner: Manner): Code {
  const [asString, asParts] = [false, true].map((each) =>
    codeOf(message, { ...manner, asParts: each }),
  )
  return [VARIANTS, asString as Code, asParts as Code, manner.isHtml ? 1 : 0]
}

/**
 * Throws TooAdvanced.
 *
 * @param isTagged Whether the message is a choice that a tag made, whose forms `$data` gives.
 */
export function toCode(message: Message, context: CodeContext, isTagged: boolean): Code {
  const manner = { ...context, isHtml: false, asParts: false }
  const isChoice = typeof message === 'object' && 'forms' in message
  if (isChoice && isTagged) return choiceCode(message, (form) => toCode(form, context, true))
  const hasElements = [...walk(message)].some((item) => /^(element|rich)$/.test(Object(item).type))
  if (hasElements) return variantsOf(message, manner)
  const code = codeOf(message, manner)
  return isChoice ? [SEQUENCE, [code]] : code
}
