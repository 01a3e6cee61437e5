// A sentence as an engine gets it.
import he from 'he'
import { type Code, codesIn, type Inline, type Sentence } from './sentence.js'

export const NUMBER = /\p{Nd}{1,20}(?:[.,٫\u00a0\u202f]\p{Nd}{1,20}){0,9}/gu

export const escapeXml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')

export const unescapeXml = (text: string): string =>
  text.replace(/&#?\w{1,32};/g, (entity) => he.decode(entity, { isAttributeValue: true }))

/** `1,5` and `١٫٥` both give `15`. Unicode has each script's digits in a row, from zero. */
export function digitsOf(number: string): string {
  const digitAt = (code: number): number =>
    /\p{Nd}/u.test(String.fromCodePoint(code - 1)) ? (digitAt(code - 1) + 1) % 10 : 0
  return (number.match(/\p{Nd}/gu) ?? [])
    .map((digit) => digitAt(digit.codePointAt(0) ?? 0))
    .join('')
}

function plainText(parts: readonly Inline[]): string {
  const textOf = (part: Inline) =>
    typeof part === 'string' ? part : (part.sample?.text ?? ` ${plainText(part.children ?? [])} `)
  return parts.map(textOf).join('')
}

/** A sample goes as a bare number, unless another number in the sentence could be taken for it. */
export function sortCodes({ parts }: Sentence): { tagged: Code[]; bare: Code[] } {
  const numbers = (plainText(parts).match(NUMBER) ?? []).map(digitsOf)
  const isBare = ({ sample }: Code) =>
    !!sample && numbers.filter((each) => each === digitsOf(sample.text)).length === 1
  const codes = codesIn(parts)
  return { tagged: codes.filter((code) => !isBare(code)), bare: codes.filter(isBare) }
}

export function toXml(sentence: Sentence): string {
  const { tagged } = sortCodes(sentence)
  function write(part: Inline): string {
    if (typeof part === 'string') return escapeXml(part)
    const id = tagged.indexOf(part) + 1
    const content = part.sample?.text ?? part.children?.map(write).join('')
    if (!id) return content ?? ''
    return content === undefined ? `<x id="${id}"/>` : `<g id="${id}">${content}</g>`
  }
  return sentence.parts.map(write).join('')
}
