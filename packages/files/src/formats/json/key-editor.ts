import type { Node } from 'jsonc-parser'
import { Braces, type Item, type Piece } from '../editing/braces.js'
import { dedented, indentAt, indented } from '../editing/indent.js'
import type { KeyEditor, Path, WrittenText } from '../editing/keys.js'
import type { Clip, Member, Outline } from '../editing/outline.js'
import { OutlineEditor } from '../editing/outline-editor.js'
import { quote } from '../editing/quote.js'
import type { Splice } from '../editing/splice.js'
import { parseJsonTree } from './parser.js'

const COMMENT = /[ \t]*(?:\/\/.*|\/\*(?:(?!\*\/).)*\*\/(?=[ \t]*\n))/y

interface Written {
  key: Node
  item: Item
}

interface JsonMember extends Member<JsonMember> {
  /** Undefined for the root. */
  written?: Written
  braces?: Braces
}

interface JsonClip extends Clip, Piece {
  /** One level of indentation in the file that it is from. */
  step: string
}

class JsonOutline implements Outline<JsonMember, JsonClip> {
  readonly root: JsonMember
  readonly #step: string

  constructor(private readonly text: string) {
    this.#step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  '
    this.root = this.#member('', parseJsonTree(text))
  }

  #member(key: string, value: Node | undefined): JsonMember {
    if (value?.type !== 'object') return { key, children: [] }
    const { offset, length, children: properties = [] } = value
    const ends = properties.map((each) => each.offset + each.length)
    const braces = new Braces(this.text, offset, offset + length - 1, ends, COMMENT)
    const children = properties.map(({ children = [] }, at) => {
      const [name, child] = children as [Node, Node]
      const written = { key: name, item: braces.items[at] as Item }
      return { ...this.#member(name.value, child), written }
    })
    return { key, children, braces }
  }

  renaming(member: JsonMember, key: string): Splice {
    const { offset, length } = (member.written as Written).key
    return { start: offset, end: offset + length, text: quote(key) }
  }

  commentsOf(member: JsonMember): string {
    const { comments, comment } = this.clipOf(member, '')
    return comment ? `${comments}${comment.trim()}\n` : comments
  }

  clipOf(member: JsonMember, name: string): JsonClip {
    const { text } = this
    const { key, item } = member.written as Written
    const { length } = indentAt(text, key.offset)
    const keyEnd = key.offset + key.length
    const spelled = name === member.key ? text.slice(key.offset, keyEnd) : quote(name)
    return {
      comments: dedented(text.slice(item.start, key.offset), length),
      body: spelled + dedented(`.${text.slice(keyEnd, item.valueEnd)}`, length).slice(1),
      comment: text.slice(item.commaEnd, item.end),
      step: this.#step,
    }
  }

  removal({ braces, children }: JsonMember, members: ReadonlySet<JsonMember>): Splice[] {
    return braces?.removal((at) => members.has(children[at] as JsonMember)) ?? []
  }

  insertion({ braces }: JsonMember, index: number, branches: Path, clips: JsonClip[]): Splice[] {
    const own = clips.map(({ comments, body, comment }) => ({ body: comments + body, comment }))
    const isOneLine = !!braces?.isOneLine && !clips.some((each) => each.comments || each.comment)
    const step = braces ? this.#step : (clips[0]?.step ?? this.#step)
    const inBraces = (pieces: Piece[]) => this.#inBraces(pieces, isOneLine, step)
    const pieces = branches.reduceRight(
      (inner, key) => [{ body: `${quote(key)}: ${inBraces(inner)}`, comment: '' }],
      own,
    )
    const { length } = this.text
    // Only a file with no value at all has no braces.
    return (
      braces?.insertion(index, pieces, this.#step) ?? [
        { start: length, end: length, text: `${inBraces(pieces)}\n` },
      ]
    )
  }

  #inBraces(pieces: Piece[], isOneLine: boolean, step: string): string {
    if (isOneLine) return `{ ${pieces.map(({ body }) => body).join(', ')} }`
    const lines = pieces.map(
      ({ body, comment }, at) => `${body}${at < pieces.length - 1 ? ',' : ''}${comment}\n`,
    )
    return `{\n${indented(lines.join(''), step)}}`
  }
}

function textsOf(node: Node | undefined, path: Path): WrittenText[] {
  if (!node) return []
  const { type, offset, length, value, children = [] } = node
  if (type === 'string') return [{ path, value, start: offset, end: offset + length, spell: quote }]
  return children.flatMap((child, at) =>
    type === 'array'
      ? textsOf(child, [...path, String(at)])
      : textsOf(child.children?.[1], [...path, child.children?.[0]?.value]),
  )
}

function commentsIn(text: string): string {
  const { visit } = require('jsonc-parser') as typeof import('jsonc-parser')
  let lines = ''
  visit(text, {
    onComment(offset, length) {
      lines += `${text.slice(offset, offset + length)}\n`
    },
  })
  return lines
}

/** An editor keeps the last text that it has parsed, so each task gets its own. */
export function jsonKeyEditor(): KeyEditor {
  const editor = new OutlineEditor({
    parse: (text) => new JsonOutline(text),
    commentsIn,
  })
  return Object.assign(editor, { texts: (text: string) => textsOf(parseJsonTree(text), []) })
}
