import { stringEnd } from './brackets.js'
import type { Fragment } from './fragment.js'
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
    const [name, ...rest] = segments
    if (name === undefined) {
      const character = code[at] as string
      if (!/[\s~{]/.test(character)) isFirst = character === '('
      at = Math.max(end, stringEnd(code, at) ?? at + 1)
      continue
    }
    const next = end + (matchFrom(SPACE, code, end)?.[0].length ?? 0)
    if (code[next] !== '=' && /^[a-z_$][\w$]*$/i.test(name)) {
      const keys = rest.map((key) => (key === '$get' ? '.$get' : `[${JSON.stringify(key)}]`))
      const isHelper = isFirst && next > end && /[^)~]/.test(code[next] ?? ')')
      const argument = code.slice(next, stringEnd(code, next) ?? next) || 'value'
      // `lookup t.errors code` needs no case of its own: a branch that is handed on stays alive.
      fragments.push({
        offset: offset + at,
        code: name + keys.join('') + (isHelper ? `(${argument})` : ''),
      })
    }
    isFirst = false
    at = end
  }
  return fragments
}

function pathAt(code: string, start: number): { segments: string[]; end: number } {
  const segments: string[] = []
  let end = start
  while (matchFrom(CONTEXT, code, end)) end = CONTEXT.lastIndex
  for (let segment = matchFrom(SEGMENT, code, end); segment; ) {
    segments.push(segment[1] ?? segment[0])
    end = SEGMENT.lastIndex
    segment = /[./]/.test(code[end] ?? '') ? matchFrom(SEGMENT, code, end + 1) : null
  }
  return { segments, end }
}
