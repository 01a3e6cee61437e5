import type { Fragment } from '../use.js'
import { blank, regions } from './regions.js'

const SEGMENT = String.raw`\[[^\]]*\]|[\p{L}\p{N}_$-]+`
const TOKEN = new RegExp(
  String.raw`"[^"]*"|'[^']*'|(?:@root\.|this\.|\.\./)*((?:${SEGMENT})(?:[./](?:${SEGMENT}))*)(?!\s*=)(\s+(?:"[^"]*"|'[^']*'|[^\s)~]))?`,
  'guy',
)

/** Rewrites each path as JavaScript: `t.nav.[log in]`, and the helper call `t "nav.home"`. */
export function handlebarsFragments(source: string): Fragment[] {
  const text = blank(source, /\{\{~?!--.*?--~?\}\}|\{\{~?!.*?\}\}|\\\{\{/gs)
  return regions(text, /\{\{(.*?)\}\}/dgs).flatMap(({ offset, code }) => {
    const fragments: Fragment[] = []
    for (let at = 0; at < code.length; at++) {
      TOKEN.lastIndex = at
      const [whole, path, argument = ''] = TOKEN.exec(code) ?? []
      if (!whole) continue
      const segments = Array.from(path?.match(new RegExp(SEGMENT, 'gu')) ?? [], (segment) =>
        segment.replace(/^\[(.*)\]$/s, '$1'),
      )
      const [first = '', ...rest] = segments
      const keys = rest.map((key) => (key === '$get' ? '.$get' : `[${JSON.stringify(key)}]`))
      const isHelper = argument && /^[\s~{]*$|\(\s*$/.test(code.slice(0, at))
      const given = /^\s*["']/.test(argument) ? argument : 'value'
      // `lookup t.errors code` needs no case of its own: a branch that is handed on stays alive.
      const script = first + keys.join('') + (isHelper ? `(${given})` : '')
      if (/^[a-z_$][\w$]*$/i.test(first)) fragments.push({ offset: offset + at, code: script })
      at += whole.length - argument.length - 1
    }
    return fragments
  })
}
