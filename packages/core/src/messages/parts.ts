// `$parts` reads the very HTML that `$html` would give, as a browser does. So the two cannot
// disagree, and an argument, being escaped, cannot become an element or an attribute.
import { ENTITY, escapedBy } from './html.js'
import { TreeBuilder } from './html-parser/builder.js'
import { RAW_TEXT } from './html-parser/elements.js'
import { readTag } from './html-parser/read-tag.js'
import type { MessagePart } from './part-types.js'

export type { ElementPart, MessagePart } from './part-types.js'

/** A value; the name of a tag or of a mark; a comment; or what a browser takes for a comment. */
const MARKUP =
  /<\0=(\d+)>|<(\0\/?|\/?(?=[a-z]))([^\t\n\f\r />]+)|<!--(?:-?>|[\s\S]*?(?:--!?>|$))|<(?:[!?]|\/(?!$))[^>]*>?/gi

const VALUE = /<\0=\d+>/g

/** Where the text ends that is all the content of an element such as `<style>`. */
function endOfText(html: string, name: string, start: number): number {
  const endTag = new RegExp(`</${name}[\t\n\f\r />]`, 'gi')
  endTag.lastIndex = start
  return endTag.exec(html)?.index ?? html.length
}

/**
 * @param html With marks for what HTML cannot say: `<\0link>`, `<\0/link>` and `<\0link/>` for the
 * elements of a plain message, and `<\0=2>` for one of `values`.
 * @param decodeRare Gives the text for an entity that escaping does not make.
 */
export function toParts(
  html: string,
  values: unknown[],
  decodeRare: (entity: string) => string | undefined,
): MessagePart[] {
  const decodeEntity = (entity: string): string => escapedBy(entity) ?? decodeRare(entity) ?? entity
  const decode = (text: string): string => text.replace(ENTITY, decodeEntity)

  /** In `href="?a&copy=1&notes"`, the start of a name is no entity. */
  const decodeAttribute = (text: string): string =>
    text.replace(ENTITY, (entity, index: number) => {
      const decoded = decodeEntity(entity)
      const isInQuery = !entity.endsWith(';') && text[index + entity.length] === '='
      return entity[1] !== '#' && (isInQuery || /.[\w;]$/.test(decoded)) ? entity : decoded
    })

  const tree = new TreeBuilder()
  let done = 0
  for (;;) {
    MARKUP.lastIndex = done
    const found = MARKUP.exec(html)
    tree.text(decode(html.slice(done, found?.index)))
    if (!found) break
    const [token, position, sign, name] = found
    done = found.index + token.length
    if (position) {
      tree.resumeFormatting()
      tree.add({ value: values[Number(position)] })
    }
    if (!name) continue

    const tag = readTag(html, name, done)
    if (!tag) break
    done = tag.end
    tag.attributes = tag.attributes.map(([key, value]) => [key, decodeAttribute(value)])
    if (sign === '\0') tree.startMark(tag)
    else if (sign === '\0/') tree.close(`\0${name}`)
    else if (sign === '/') tree.end(name.toLowerCase())
    else tree.start(tag)
    if (sign) continue

    const opened = tree.current.name === name.toLowerCase() ? tree.current.name : ''
    if (/^(pre|textarea)$/.test(opened) && html[done] === '\n') done++
    if (RAW_TEXT.test(opened) || /^(textarea|title)$/.test(opened)) {
      const end = endOfText(html, opened, done)
      const text = html.slice(done, end).replace(VALUE, '')
      tree.add(RAW_TEXT.test(opened) ? text : decode(text))
      done = end
    }
  }
  return tree.root.element.children
}
