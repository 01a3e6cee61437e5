import { T18nError } from '@t18n/core'
import { SourceText } from '@t18n/files/source-text.js'
import type { Position } from '../../io/describe.js'
import { readLargeText } from '../../io/read.js'

/** All that XLIFF needs of an element. A DOM takes several times the memory. */
export interface Element {
  /** Without its prefix, since tools differ in prefixes and namespaces. */
  name: string
  attributes: Record<string, string | undefined>
  children: (Element | string)[]
  position: Position
}

/** Far above any real file, and low enough that a walk cannot use up the stack. */
const MAX_DEPTH = 200

/** The root element of a file. Entities are never fetched or expanded. */
export function readXml(file: string): Element {
  const { SaxesParser } = require('saxes') as typeof import('saxes')
  // A declaration must come first, but blank lines before it can mean nothing else.
  const text = readLargeText(file, declaredEncoding).replace(/^(\s+)(<\?xml.*?\?>)/, '$2$1')
  const source = new SourceText(text, file)
  const parser = new SaxesParser({ position: false, xmlns: false as const })
  const open: Element[] = []
  let root: Element | undefined

  parser.on('opentag', ({ name, attributes }) => {
    const position = source.position(text.lastIndexOf('<', parser.position - 1))
    const element = { name: name.slice(name.indexOf(':') + 1), attributes, children: [], position }
    open.at(-1)?.children.push(element)
    root ??= element
    if (open.push(element) <= MAX_DEPTH) return
    const message = `Elements are nested more than ${MAX_DEPTH} levels deep. Flatten them.`
    throw new T18nError('NESTING_TOO_DEEP', message, position)
  })
  parser.on('closetag', () => open.pop())
  parser.on('text', (content) => open.at(-1)?.children.push(content))
  parser.on('cdata', (content) => open.at(-1)?.children.push(content))
  parser.on('error', (error) => {
    const reason = error.message.replace(/\.$/, '').slice(0, 200)
    const message = `This is not well-formed XML: ${reason}. Correct it, and write & as &amp; and < as &lt;.`
    const offset = Math.min(parser.position, text.length) - 1
    throw source.problem(
      'INVALID_XLIFF',
      message,
      bareAmpersand(text, offset) ?? Math.max(offset, 0),
    )
  })
  parser.write(text).close()
  return root as Element
}

/** The parser reads on from an `&` to the next `;`, which may be far from the cause. */
function bareAmpersand(text: string, end: number): number | undefined {
  const tokens = /<!\[CDATA\[.*?(?:\]\]>|$)|<!--.*?(?:-->|$)|&(?!(?:amp|lt|gt|quot|apos|#\w+);)/gs
  for (const { 0: token, index } of text.slice(0, end + 1).matchAll(tokens)) {
    if (token === '&') return index
  }
}

function declaredEncoding(bytes: Buffer): string | undefined {
  return /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1]
}

export function childrenNamed({ children }: Element, ...names: string[]): Element[] {
  return children.filter(
    (child): child is Element => typeof child !== 'string' && names.includes(child.name),
  )
}

/** @param name By default, any. */
export function descendantsNamed({ children }: Element, name?: string): Element[] {
  const found: Element[] = []
  function visit(nodes: Element['children']): void {
    for (const node of nodes) {
      if (typeof node === 'string') continue
      if (name === undefined || node.name === name) found.push(node)
      visit(node.children)
    }
  }
  visit(children)
  return found
}

export function attributeOf(element: Element | undefined, ...names: string[]): string | undefined {
  return names.map((name) => element?.attributes[name]).find(Boolean)
}

/** The text in an element and in all below it. */
export function textContent({ children }: Element): string {
  return children.map((child) => (typeof child === 'string' ? child : textContent(child))).join('')
}
