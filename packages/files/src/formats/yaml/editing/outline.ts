import type { ParsedNode, Scalar, YAMLMap } from 'yaml'
import { Braces, type Item } from '../../editing/braces.js'
import { TEXT_TAGS } from '../../editing/forms.js'
import { dedented, indentAt, indented } from '../../editing/indent.js'
import type { Path } from '../../editing/keys.js'
import type { Clip, Member, Outline } from '../../editing/outline.js'
import { quote } from '../../editing/quote.js'
import { lineStart, type Splice } from '../../editing/splice.js'
import { parseYaml } from '../document.js'
import { yaml } from '../library.js'
import { keyName, tagName } from '../nodes.js'
import { inOneLine } from './flow.js'
import { commentsAbove, linesEnd, type ParsedPair } from './layout.js'
import { spellKey, spellTag } from './spelling.js'

export interface YamlMember extends Member<YamlMember> {
  /** Undefined for the root. */
  pair?: ParsedPair
  /** Its lines with their comments; between braces, those of the key that has the braces. */
  start: number
  end: number
  /** For a member between braces. */
  item?: Item
  /** For one whose children are. */
  braces?: Braces
  /** The tag of markup or of a syntax that holds for its children. */
  tag?: string
}

export interface YamlClip extends Clip {
  key: string
  /** From the colon on, with the last line end. */
  rest: string
  /** Whether a blank line was above it. */
  isSpaced: boolean
  /** The tag that it had from a branch above. */
  tag?: string
}

const COMMENT = /[ \t]+#.*/y
const BLANK_LINES = /(?:[ \t]*\n)*/y

/** The comments of some lines, each on a line of its own. */
export function commentsIn(lines: string): string {
  const { Lexer } = yaml()
  const tokens = [...new Lexer().lex(lines)]
  // The lexer puts this mark before a scalar, which may start with # too.
  const comments = tokens.filter((token, at) => token[0] === '#' && tokens[at - 1] !== '\x1f')
  return comments.map((comment) => `${comment}\n`).join('')
}

export class YamlOutline implements Outline<YamlMember, YamlClip> {
  readonly root: YamlMember
  readonly #step: string
  readonly #contents: ParsedNode | null
  readonly #inherited = new Map<YamlMember, string | undefined>()

  /** @param text Empty, or ending with a line break. */
  constructor(private readonly text: string) {
    this.#step = /^( +)[^\s#-]/m.exec(text)?.[1] ?? '  '
    this.#contents = parseYaml(text).document.contents
    this.root = this.#filled({ key: '', children: [], start: 0, end: text.length }, this.#contents)
  }

  #filled(member: YamlMember, node: ParsedNode | null, inherited?: string): YamlMember {
    this.#inherited.set(member, inherited)
    if (!yaml().isMap(node)) return member
    const { text } = this
    const { items, flow, range } = node as YAMLMap.Parsed
    member.tag = TEXT_TAGS.has(tagName(node) ?? '') ? tagName(node) : inherited
    if (flow) {
      const ends = items.map(({ key, value }) => (value ?? key).range[1])
      member.braces = new Braces(text, range[0], range[1] - 1, ends, COMMENT)
    }
    for (const [at, pair] of items.entries()) {
      const key = keyName({ source: '', ...(pair.key as Partial<Scalar.Parsed>) })
      const child = {
        key,
        children: [],
        pair,
        start: member.start,
        end: member.end,
        item: member.braces?.items[at],
      }
      if (!flow) {
        const { length } = indentAt(text, pair.key.range[0])
        const above = commentsAbove(text, lineStart(text, pair.key.range[0]), length, !member.pair)
        child.start = Math.max(above, member.children.at(-1)?.end ?? 0)
        child.end = linesEnd(text, pair, length)
      }
      member.children.push(this.#filled(child, pair.value, member.tag))
    }
    return member
  }

  renaming(member: YamlMember, key: string): Splice {
    const [start, end] = (member.pair as ParsedPair).key.range
    return { start, end, text: this.#spelled(member, key) }
  }

  /** A new key is quoted as the old one is, unless that one had to be. */
  #spelled({ key: old, pair, item }: YamlMember, key: string): string {
    const [start, end] = (pair as ParsedPair).key.range
    const written = this.text.slice(start, end)
    const isWord = /^[\w-]+$/.test(key)
    if (key === old) return written
    if (written === `:${old}` && isWord) return `:${key}`
    const isByChoice = spellKey(old) === old || written[0] !== spellKey(old)[0]
    if (isByChoice && written[0] === '"') return quote(key)
    if (isByChoice && written[0] === "'" && !/\p{Cc}/u.test(key))
      return `'${key.replaceAll("'", "''")}'`
    return item && /[,[\]{}]/.test(key) ? quote(key) : spellKey(key)
  }

  commentsOf({ start, end, item, children, braces }: YamlMember): string {
    if (item) return ''
    if (braces) return commentsIn(this.text.slice(start, end))
    const gaps = children.map((child, at) =>
      this.text.slice(children[at - 1]?.end ?? start, child.start),
    )
    return commentsIn(gaps.join('') + this.text.slice(children.at(-1)?.end ?? start, end))
  }

  clipOf(member: YamlMember, name: string): YamlClip {
    const { text } = this
    const { item, start, end } = member
    const { key, value } = member.pair as ParsedPair
    const { length } = indentAt(text, key.range[0])
    const comments = text.slice(
      item?.start ?? start,
      item ? key.range[0] : lineStart(text, key.range[0]),
    )
    const rest = item
      ? `${text.slice(key.range[1], item.valueEnd).replace(/^:(?=\S)/, ': ')}${text.slice(item.commaEnd, item.end)}\n`
      : text.slice(key.range[1], end)
    const tag = value?.tag ? undefined : this.#inherited.get(member)
    return {
      comments: dedented(comments, length),
      key: this.#spelled(member, name),
      rest: dedented(rest, length),
      isSpaced: !item && text.endsWith('\n\n', start),
      tag,
    }
  }

  removal({ braces, children }: YamlMember, members: ReadonlySet<YamlMember>): Splice[] {
    if (braces) return braces.removal((at) => members.has(children[at] as YamlMember))
    const firstKept = children.findIndex((child) => !members.has(child))
    return children.flatMap((child, at): Splice[] => {
      if (!members.has(child)) return []
      const [before, after] = [children[at - 1], children[at + 1]]
      // Of the blank lines on its two sides, one run is enough, and none at either end.
      if (firstKept < 0 || at < firstKept)
        return [
          { start: child.start, end: after ? this.#pastBlanks(child.end) : child.end, text: '' },
        ]
      const isSpaced = !after || this.#pastBlanks(child.end) > child.end
      const takesGap = isSpaced && this.#pastBlanks(before?.end ?? 0) === child.start
      return [{ start: takesGap ? (before?.end as number) : child.start, end: child.end, text: '' }]
    })
  }

  #pastBlanks(offset: number): number {
    BLANK_LINES.lastIndex = offset
    BLANK_LINES.test(this.text)
    return BLANK_LINES.lastIndex
  }

  insertion(
    parent: YamlMember,
    index: number,
    branches: Path,
    given: YamlClip[],
    replaces: boolean,
  ): Splice[] {
    const { text } = this
    const { children } = parent
    const clips = given.map((clip) =>
      clip.tag && clip.tag !== parent.tag
        ? { ...clip, rest: clip.rest.replace(':', `: ${spellTag(clip.tag)}`) }
        : clip,
    )
    if (parent.braces && children.length) return this.#intoBraces(parent, index, branches, clips)
    const lines = branches.reduceRight(
      (inner, key) => `${spellKey(key)}:\n${indented(inner, this.#step)}`,
      clips
        .map(
          ({ comments, key, rest, isSpaced }, at) =>
            (at && isSpaced ? '\n' : '') + comments + key + rest,
        )
        .join(''),
    )
    const [next, last] = [children[index], children.at(-1)]
    if (!last) {
      const [start, end] =
        parent.braces && this.#contents
          ? [this.#contents.range[0], text.length]
          : [text.length, text.length]
      return [{ start, end, text: lines }]
    }
    const block = indented(lines, indentAt(text, (last.pair as ParsedPair).key.range[0]))
    const gaps = children.slice(0, -1).map(({ end }) => text.slice(end, this.#pastBlanks(end)))
    const gap = !replaces && gaps.every(Boolean) ? (gaps[0] ?? '') : ''
    const at = next?.start ?? last.end
    return [{ start: at, end: at, text: next ? block + gap : gap + block }]
  }

  /** Comments have no place on such a line, and go above it. */
  #intoBraces(
    { braces, start }: YamlMember,
    index: number,
    branches: Path,
    clips: YamlClip[],
  ): Splice[] {
    const members = clips.map(({ key, rest }) => inOneLine(key + rest))
    const bodies = branches.reduceRight(
      (inner, key) => [
        `${/^[\w-]+$/.test(key) ? spellKey(key) : quote(key)}: { ${inner.join(', ')} }`,
      ],
      members,
    )
    const comments = clips.map(({ comments, key, rest }) => commentsIn(comments + key + rest))
    const pieces = bodies.map((body) => ({ body, comment: '' }))
    return [
      { start, end: start, text: indented(comments.join(''), indentAt(this.text, start)) },
      ...(braces as Braces).insertion(index, pieces, this.#step),
    ]
  }
}
