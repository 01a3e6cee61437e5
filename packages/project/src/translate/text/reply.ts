// Reads what an engine gives back, and trusts none of it.
import { joined, trimmed } from './inlines.js'
import { ADDRESS, ENTITY, FORMAT_CODE } from './patterns.js'
import {
  type Code,
  codesIn,
  type Inline,
  type Sentence,
  spell,
  Unfit,
  wordsIn,
} from './sentence.js'
import { surplus } from './signature.js'
import { digitsOf, NUMBER, sortCodes, toXml, unescapeXml } from './xml.js'

/** Our tags as engines respell them, with at most 9 spaces in a row. */
const TAG =
  /<(x|g)\s{1,9}id\s?=\s?["']?(\d{1,4})["']?\s{0,9}(\/?)>(?:(?<=<x[^<]{1,30})\s?<\/x>)?|<\/g\s?>/gi

/** What a syntax or a mail program takes for more than words. A repetition takes at most 2,000 characters. */
const MARKUP = new RegExp(
  String.raw`[{}<>|]|\$t\(|@[.:]\w|\]\(|\b(?:javascript|data):\S|${ADDRESS}|${ENTITY}|${FORMAT_CODE}`,
  'gu',
)
/** Control characters, half characters, and what overrides the direction of writing. */
const UNSEEN = /(?![\n\t])[\p{Cc}\p{Cs}\u202a-\u202e\ufffd]/gu

/** Reads an engine's translation. Throws an Unfit unless it has each code once, and no code of its own. */
export function fromXml(reply: unknown, sentence: Sentence): Inline[] {
  if (typeof reply !== 'string') throw new Unfit('the engine gave no text for it')
  if (reply.length > 200 + 10 * toXml(sentence).length) throw new Unfit('the reply is far too long')
  const { tagged, bare } = sortCodes(sentence)
  const pending = new Set([...tagged, ...bare])
  const parts = parse(reply, sentence, tagged, pending)
  const lost = [...pending].find(({ sample }) => !sample?.isOptional)
  if (lost) {
    const number = lost.sample ? `the number ${lost.sample.text}, for ` : ''
    throw new Unfit(`the reply lacks ${number}${spell(lost.start)}`)
  }
  checkWords(wordsIn(parts).join('\n'), sentence)
  return parts
}

/** @param pending The codes that have not come yet. */
function parse(reply: string, sentence: Sentence, tagged: Code[], pending: Set<Code>): Inline[] {
  const open: { code?: Code; parts: Inline[] }[] = [{ parts: [] }]
  const top = () => open.at(-1) as (typeof open)[number]
  const tidy = spacingOf(sentence)

  function addWords(xml: string): void {
    const { code: around, parts } = top()
    const words = tidy(unescapeXml(xml))
    let done = 0
    for (const { 0: number, index } of words.matchAll(NUMBER)) {
      const isMeant = (code: Code) =>
        (code === around || !tagged.includes(code)) &&
        digitsOf(code.sample?.text ?? '') === digitsOf(number)
      const code = [...pending].find(isMeant)
      if (!code) continue
      pending.delete(code)
      parts.push(words.slice(done, index), code)
      done = index + number.length
    }
    parts.push(words.slice(done))
  }

  const seen = new Set<Code>()
  let done = 0
  for (const { 0: tag, 1: name, 2: id, 3: slash, index } of reply.matchAll(TAG)) {
    addWords(reply.slice(done, index))
    done = index + tag.length
    if (!name) {
      const { code, parts } = open.pop() ?? {}
      if (!code || !parts) throw new Unfit('the reply ends a tag that it has not started')
      top().parts.push(...(code.sample ? parts : withSpacesOutside(code, parts)))
      continue
    }
    const code = tagged[Number(id) - 1]
    const isPair = name.toLowerCase() === 'g' && !slash
    if (!code || isPair !== !!(code.children ?? code.sample))
      throw new Unfit(`the reply adds ${tag}`)
    if (seen.has(code)) throw new Unfit(`the reply repeats ${spell(code.start)}`)
    const siblings = top().code ? top().code?.children : sentence.parts
    if (code.children && !siblings?.includes(code))
      throw new Unfit('the reply nests its tags in another way')
    seen.add(code)
    if (!code.sample) pending.delete(code)
    if (isPair) open.push({ code, parts: [] })
    else top().parts.push(code)
  }
  addWords(reply.slice(done))
  if (open.length > 1) throw new Unfit('the reply leaves a tag open')
  return trimmed(merged(top().parts, tidy)).inner
}

/** A reply may have only the kinds of white space that its source has. */
function spacingOf({ parts }: Sentence): (words: string) => string {
  const source = wordsIn(parts).join('.')
  return (words) => {
    const inLine = /[\n\t]/.test(source) ? words : words.replace(/[\r\n\t]/g, ' ')
    return source.includes('  ') ? inLine : inLine.replace(/ {2,}/g, ' ')
  }
}

function merged(parts: Inline[], tidy: (words: string) => string = String): Inline[] {
  return joined(parts).map((part) => (typeof part === 'string' ? tidy(part) : part))
}

/** Engines let spaces slip into a tag, where they would be underlined, or undo Markdown's stars. */
function withSpacesOutside(code: Code, parts: Inline[]): Inline[] {
  const { before, inner, after } = trimmed(merged(parts))
  const source = trimmed(code.children ?? [])
  if (!inner.length && source.inner.length)
    throw new Unfit(`the reply leaves ${spell(code.start)} empty`)
  const children = [source.before, ...inner, source.after].filter(Boolean)
  return [source.before ? '' : before, { ...code, children }, source.after ? '' : after]
}

function checkWords(words: string, { parts, style }: Sentence): void {
  const source = wordsIn(parts).join('\n')
  // "2nd" is "2." in German, and "1 of 5" is "1/5" in Japanese.
  const isSlight = codesIn(parts).length > 0 && (source.match(/\p{L}/gu) ?? []).length <= 3
  if (!isSlight && !/[\p{L}\p{N}]/u.test(words)) throw new Unfit('the reply has no words')
  const marksIn = (text: string) => [...(text.match(MARKUP) ?? []), ...(text.match(UNSEEN) ?? [])]
  const [added] = surplus(marksIn(words), marksIn(source))
  const mark = added ?? [...(style.forbidden ?? '')].find((character) => words.includes(character))
  if (mark) throw new Unfit(`the reply adds ${JSON.stringify(mark.slice(0, 60))}`)
}
