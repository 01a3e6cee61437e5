import { T18nError } from '@t18n/core'
import { attributeOf, childrenNamed, descendantsNamed, type Element, textContent } from './xml.js'

/** Elements that mark a stretch of text, and stand for nothing. */
const MARKERS = /^(mrk|sub|sm|em)$/
/** Codes that enclose text, as `<b>` and `</b>` do. */
const PAIRS = /^(g|pc)$/
const CODES = /^(ph|x|bpt|ept|it|bx|ex|sc|ec)$/

/** Many codes may refer to one long text, so what they stand for is limited as a catalog's text is. */
const MAX_CODES_LENGTH = 1_000_000

/** Reads the sources and targets of one unit, with each inline code as what it stands for. */
export class InlineText {
  /** Whether a text had a pair of codes that the file does not explain, and so has lost them. */
  hasLostCodes = false
  readonly #data = new Map<string | undefined, string>()
  readonly #sourceCodes = new Map<string, Element>()
  #codesLength = 0

  /** @param segments Only their sources count, since suggestions have codes with the same ids. */
  constructor(unit: Element, segments: readonly Element[]) {
    const originals = childrenNamed(unit, 'originalData').flatMap((all) =>
      childrenNamed(all, 'data'),
    )
    for (const data of originals) this.#data.set(attributeOf(data, 'id'), plainText(data))
    const sources = segments.flatMap((segment) => childrenNamed(segment, 'source', 'seg-source'))
    for (const code of sources.flatMap((source) => descendantsNamed(source))) {
      const name = nameOf(code)
      if (!MARKERS.test(code.name) && !this.#sourceCodes.has(name))
        this.#sourceCodes.set(name, code)
    }
  }

  of(parent: Element | undefined): string {
    const parts = parent?.children.map((node) =>
      typeof node === 'string' ? node : this.#inline(node),
    )
    return parts?.join('') ?? ''
  }

  #inline(node: Element): string {
    const { name } = node
    const character = characterOf(node)
    if (character) return character
    // Trados keeps the words that were struck out, as tracked changes.
    if (MARKERS.test(name))
      return attributeOf(node, 'mtype') === 'x-sdl-deleted' ? '' : this.of(node)
    // Some tools leave a code empty in the target, and mean the source's of the same id.
    const original = this.#sourceCodes.get(nameOf(node)) ?? node
    if (PAIRS.test(name)) {
      const [start, end] = ['Start', 'End'].map(
        (side) => this.#native(node, side) ?? this.#native(original, side),
      )
      if (start === undefined && end === undefined) this.hasLostCodes = true
      return this.#counted(start ?? '', node) + this.of(node) + this.#counted(end ?? '', node)
    }
    const isCode = CODES.test(name)
    const code =
      isCode &&
      (this.of(node) || this.#native(node) || textContent(original) || this.#native(original))
    if (code) return this.#counted(code, node)
    const message = isCode
      ? `The file does not say what this <${name}> stands for. Write the placeholder as text.`
      : `<${name}> is no element of XLIFF. Write markup in a text as &lt;${name}&gt;.`
    throw new T18nError('INVALID_XLIFF', message, node.position)
  }

  /** @param side `Start` or `End`, for a pair. */
  #native(code: Element, side = ''): string | undefined {
    const reference = attributeOf(code, `dataRef${side}`)
    const data = reference === undefined ? undefined : this.#data.get(reference)
    return data ?? attributeOf(code, `equiv-text${side}`, `equiv${side}`, `disp${side}`)
  }

  #counted(code: string, { position }: Element): string {
    this.#codesLength += code.length
    if (this.#codesLength <= MAX_CODES_LENGTH) return code
    const message = `The codes of this unit stand for more than ${MAX_CODES_LENGTH} characters. Split it.`
    throw new T18nError('FILE_TOO_LARGE', message, position)
  }
}

/** The two halves of a pair may have one id. */
function nameOf(code: Element): string {
  const isEnd = /^(ept|ex|ec)$/.test(code.name) || attributeOf(code, 'pos') === 'close'
  return `${isEnd ? 'end' : 'start'} ${attributeOf(code, 'copyOf', 'id', 'startRef', 'rid')}`
}

/** A character that XML cannot hold. */
function characterOf(node: Element): string | undefined {
  const hex = attributeOf(node, 'hex') ?? /^x-char-(.*)/.exec(attributeOf(node, 'ctype') ?? '')?.[1]
  return /^[\da-f]{1,5}$/i.test(hex ?? '') ? String.fromCodePoint(Number(`0x${hex}`)) : undefined
}

function plainText({ children }: Element): string {
  const parts = children.map((node) =>
    typeof node === 'string' ? node : (characterOf(node) ?? textContent(node)),
  )
  return parts.join('')
}

/** Whether a text was set on lines of its own between its tags, as an XML formatter does. */
export function isIndented(text: string): boolean {
  const lastLine = text.slice(text.lastIndexOf('\n') + 1)
  return /^ *\n[ \t]/.test(text) && /^[ \t]*$/.test(lastLine)
}

/** @param keepsLines Whether the line breaks inside it are its own, and not the formatter's. */
export function withoutIndent(text: string, keepsLines: boolean): string {
  const lines = text.split('\n').slice(1, -1)
  if (!keepsLines) return lines.map(withoutOuterSpaces).filter(Boolean).join(' ')
  const indent = /^[ \t]*/.exec(lines[0] ?? '')?.[0] ?? ''
  return lines
    .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line))
    .join('\n')
}

/** Unlike `trim`, this keeps no-break spaces. */
function withoutOuterSpaces(line: string): string {
  let end = line.length
  while (line[end - 1] === ' ' || line[end - 1] === '\t') end--
  return line.slice(0, end).replace(/^[ \t]+/, '')
}
