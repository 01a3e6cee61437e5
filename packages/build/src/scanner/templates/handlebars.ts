import { stringEnd } from './brackets.js'
import type { Fragment, Gap } from './fragment.js'
import { blank, matchFrom, regions } from './regions.js'

const CONTEXT = /@root\.|this\.|\.\.\//y
const SEGMENT = /\[([^[\]]*)\]|[\p{L}\p{N}_$-]+/uy
const SPACE = /\s*/y
const COMMENT_END = /--~?\}\}/g

/** Rewrites each path as JavaScript: `t.nav.[log in]`, and the helper call `t "nav.home"`. */
export function handlebarsFragments(source: string): Fragment[] {
  const unescaped = source.replaceAll('\\{{', '   ')
  const comments = regions(unescaped, /\{\{~?!(?:--)?/g, (opening) =>
    opening.endsWith('--') ? COMMENT_END : '}}',
  )
  return regions(blank(unescaped, comments), /\{\{/g, () => '}}').flatMap(pathsIn)
}

function pathsIn({ offset, code }: Fragment): Fragment[] {
  const fragments: Fragment[] = []
  // A path is a helper if it is the first in its braces or brackets.
  let isFirst = true
  for (let at = 0; at < code.length; ) {
    const { segments, end } = pathAt(code, at)
    const [head, ...rest] = segments
    if (!head) {
      const character = code[at] as string
      if (!/[\s~{]/.test(character)) isFirst = character === '('
      at = Math.max(end, stringEnd(code, at) ?? at + 1)
      continue
    }
    const next = end + (matchFrom(SPACE, code, end)?.[0].length ?? 0)
    if (code[next] !== '=' && /^[a-z_$][\w$]*$/i.test(head.code)) {
      const isHelper = isFirst && next > end && /[^)~]/.test(code[next] ?? ')')
      const argument = code.slice(next, stringEnd(code, next) ?? next) || 'value'
      // `lookup t.errors code` needs no case of its own: a branch that is handed on stays alive.
      const call = isHelper ? { code: argument, offset: next } : undefined
      fragments.push(chainOf(offset, { code: head.code, offset: at }, rest, call))
    }
    isFirst = false
    at = end
  }
  return fragments
}

/** @param base The offset in the file that those of the pieces count from. */
function chainOf(base: number, head: Fragment, keys: Fragment[], argument?: Fragment): Fragment {
  const gaps: Gap[] = []
  let { code } = head
  function append(before: string, piece: Fragment, after: string): void {
    const at = head.offset + code.length + before.length
    gaps.push([base + at, piece.offset - at])
    code += before + piece.code + after
  }
  for (const key of keys) {
    if (key.code === '$get') append('.', key, '')
    else append('["', { ...key, code: JSON.stringify(key.code).slice(1, -1) }, '"]')
  }
  if (argument) append('(', argument, ')')
  return { offset: base + head.offset, code, gaps }
}

function pathAt(code: string, start: number): { segments: Fragment[]; end: number } {
  const segments: Fragment[] = []
  let end = start
  while (matchFrom(CONTEXT, code, end)) end = CONTEXT.lastIndex
  for (let segment = matchFrom(SEGMENT, code, end); segment; ) {
    const [whole, inBrackets] = segment
    const offset = inBrackets === undefined ? segment.index : segment.index + 1
    segments.push({ code: inBrackets ?? whole, offset })
    end = SEGMENT.lastIndex
    segment = /[./]/.test(code[end] ?? '') ? matchFrom(SEGMENT, code, end + 1) : null
  }
  return { segments, end }
}
