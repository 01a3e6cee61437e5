import type { Tag } from './builder.js'

const ATTRIBUTE =
  /[\t\n\f\r /]*([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"?|'([^']*)'?|([^\t\n\f\r >]*)))?/y
const END = /[\t\n\f\r /]*>/y

/** Reads what follows a tag's name. Gives nothing if the text ends before the tag does. */
export function readTag(
  html: string,
  name: string,
  start: number,
): (Tag & { end: number }) | undefined {
  const attributes: Tag['attributes'] = []
  let end = start
  ATTRIBUTE.lastIndex = start
  for (let found = ATTRIBUTE.exec(html); found; found = ATTRIBUTE.exec(html)) {
    const [, key = '', double, single, bare] = found
    attributes.push([key, double ?? single ?? bare ?? ''])
    end = ATTRIBUTE.lastIndex
  }
  END.lastIndex = end
  const [closing] = END.exec(html) ?? []
  if (closing)
    return { name, attributes, isSelfClosing: closing.endsWith('/>'), end: end + closing.length }
}
