// Escaping is not enough for an argument that lands inside a tag. This covers the rest.

import { TAG } from '../messages/tags.js'
import type { Html, Message, Part } from '../messages/tree.js'
import { sequence, walk } from '../messages/walk.js'
import { mapValues } from '../records.js'

const GAP = '\0'
const TAG_OR_GAP = /* @__PURE__ */ new RegExp(`${TAG.source}|\\0`, 'gi')
const COMMENT = /<!--(?:(?!-->)[\s\S])*/g
const VALUE = /=\s*(?:"[^"]*"|'[^']*'|([^\s>]+))/g
/** A whole tag, with gaps in its quoted values only. */
const CONFINED = /^<[\w:-]+(?:\s+[^\s"'=>/\0]+(?:\s*=\s*(?:"[^"]*"|'[^']*'))?)*\s*\/?>$/

/**
 * Takes the HTML around some gaps, and makes sure that what fills a gap can be only text or an
 * attribute's quoted value: never a tag's name, nor an attribute of its own.
 */
function confineGaps(texts: string[]): [texts: string[], inAttribute: boolean[]] {
  const inAttribute: boolean[] = []
  const html = texts
    .map((text) => text.replaceAll(GAP, ''))
    .join(GAP)
    // A tag that opens in a comment would be a tag to us, and none to a browser.
    .replace(COMMENT, (comment) => `<${comment.slice(1).replaceAll('<', '&lt;')}`)
    .replace(/<(?=\/?\0)/g, '&lt;')
    .replace(TAG_OR_GAP, (tag) => {
      if (!tag.includes(GAP)) return tag
      const isStartTag = /^<[a-z]/i.test(tag)
      for (const _ of tag.split(GAP).slice(1)) inAttribute.push(isStartTag)
      if (!isStartTag) return tag
      const quoted = tag.replace(VALUE, (value, bare) => (bare ? `="${bare}"` : value))
      return CONFINED.test(quoted) ? quoted : tag.replaceAll('<', '&lt;')
    })
  return [html.split(GAP), inAttribute]
}

/** @param isForm What follows a form is unknown, so it must leave no tag open. */
function confine(message: Message, isForm: boolean): Message {
  const texts = ['']
  const parts: Part[] = []
  for (const item of [sequence([message])].flat() as (string | Part)[]) {
    if (typeof item === 'string') texts[parts.length] = item
    else texts[parts.push(item)] = ''
  }
  if (!parts.length && !isForm) return message
  const [around, inAttribute] = confineGaps(isForm ? [...texts, ''] : texts)
  const items = parts.flatMap((part, index) => {
    let confined = part
    if ('forms' in part)
      confined = { ...part, forms: mapValues(part.forms, (form) => confine(form, true)) }
    // The marks of isolation would corrupt a link.
    if (inAttribute[index])
      confined = { ...confined, inAttribute: true, isolate: undefined } as Part
    return [around[index] as string, confined]
  })
  return sequence([...items, ...around.slice(parts.length)])
}

/** Makes an HTML message of one whose text is markup. */
export function asHtml(message: Message): Html {
  const children = confine(message, false)
  const hasLinks = [...walk(children)].some((item) => Object(item).inAttribute)
  return hasLinks ? { type: 'html', children, hasLinks } : { type: 'html', children }
}
