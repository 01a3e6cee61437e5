import { Brackets } from './brackets.js'
import { splitHtml } from './components.js'
import { componentOf, type Fragment, type Loop, openLoop, shown, slice, wrap } from './fragment.js'
import { blank, matchFrom, regions } from './regions.js'

const TAG = /[\w.-]+/y

/** Each `{…}` of the markup, without its braces. */
function* braces(markup: string): Generator<Fragment> {
  const brackets = new Brackets(markup)
  for (let start = markup.indexOf('{'); start >= 0; ) {
    const end = brackets.closingOf(start)
    // Brackets in a comment or a pattern may not pair up. Then the next brace is taken for the end.
    const close = end ? end - 1 : (matchFrom(/[{}]/g, markup, start + 1)?.index ?? markup.length)
    yield { offset: start + 1, code: markup.slice(start + 1, close) }
    start = markup.indexOf('{', close)
  }
}

export function svelteFragments(text: string): Fragment[] {
  const { scripts, markup } = splitHtml(text)
  const fragments = [...scripts]
  // For each open block, the loop that its content is in.
  const blocks: { loop?: Loop; isEach: boolean }[] = []
  for (const found of braces(markup)) {
    const brace = slice(found, found.code.length - found.code.trimStart().length)
    const { code } = brace
    const { offset } = found
    const before = markup.slice(Math.max(0, offset - 500), offset - 1)
    const isInTag = before.lastIndexOf('<') > before.lastIndexOf('>')
    const tag = isInTag ? matchFrom(TAG, before, before.lastIndexOf('<') + 1)?.[0] : undefined
    const block = blocks.at(-1)
    if (block?.isEach && code.startsWith(':else')) block.loop = blocks.at(-2)?.loop
    let loop = block?.loop
    for (const each of rewrite(
      brace,
      attributeBefore(before.slice(-60)),
      isInTag,
      componentOf(tag ?? ''),
    )) {
      if (each.code.startsWith('for (')) loop = openLoop(each, loop)
      else each.loop = loop
      fragments.push(each)
    }
    if (code[0] === '#') blocks.push({ loop, isEach: code.startsWith('#each') })
    else if (/^\/[a-z]+\s*$/.test(code)) blocks.pop()
  }
  // Directives that name a variable and have no braces: `bind:value`, `let:item`, `use:action`.
  for (const { 1: kind, 2: name, index } of markup.matchAll(
    /\s(bind|let|use):([\w$]+)(?=[\s/>=])/g,
  )) {
    const variable = { code: name as string, offset: index + (kind as string).length + 2 }
    const hasValue = markup[variable.offset + variable.code.length] === '='
    if (kind === 'use') fragments.push(shown(variable))
    else if (!hasValue) fragments.push(...rewrite(variable, `${kind}:${name}`, true))
  }
  return fragments
}

/** The name in `name=` or `name="` at the end of a text. */
function attributeBefore(text: string): string | undefined {
  const word = text.split(/\s/).at(-1) as string
  return /^([\w$:|-]+)=["']?$/.exec(word)?.[1]
}

function rewrite(
  brace: Fragment,
  attribute: string | undefined,
  isInTag: boolean,
  component?: string,
): Fragment[] {
  const { code } = brace
  const keyword = /^(?::else if|[#:@/][a-z]+)/.exec(code)?.[0]
  const rest = slice(brace, keyword?.length ?? 0)
  const isEmpty = !rest.code.trim()
  if (attribute?.startsWith('let:')) return [wrap('var ', brace, '= this')]
  if (attribute?.startsWith('bind:')) return [shown(brace), wrap('(', brace, ') = this')]
  if (isEmpty) return []
  switch (keyword) {
    case undefined:
      if (code.startsWith('...')) return [shown(wrap('{', brace, '}'), undefined, component)]
      // `{name}` in a tag is short for `name={name}`.
      return [
        shown(brace, attribute ?? (isInTag && /^[\w$]+$/.test(code) ? code : undefined), component),
      ]
    case '#if':
    case ':else if':
    case '#key':
      return [wrap('!(', rest, ')')]
    case '@const':
      return [wrap('var ', rest, '')]
    case ':then':
    case ':catch':
      return [wrap('var ', rest, '= this')]
    case '#await': {
      const then = matchFrom(/\s(?:then|catch)(?:\s|$)/g, rest.code, 0)
      if (!then) return [shown(rest)]
      return [
        shown(slice(rest, 0, then.index)),
        ...rewrite(
          {
            code: `:then ${rest.code.slice(then.index + then[0].length)}`,
            offset: rest.offset + then.index,
          },
          undefined,
          false,
        ),
      ]
    }
    case '#snippet': {
      const params = slice(rest, rest.code.indexOf('(') + 1, rest.code.lastIndexOf(')'))
      // The types of the parameters would not parse as a pattern, so every word counts as a name.
      const words = new Set(params.code.match(/[A-Za-z_$][\w$]*/g))
      return [
        wrap('this((', params, ') => {})'),
        ...Array.from(words, (word) => wrap('var ', { ...params, code: word }, '= this')),
      ]
    }
    case '#each':
      return loop(rest)
    default:
      return [shown(rest)]
  }
}

/** `items as item, index (key)` */
function loop(block: Fragment): Fragment[] {
  const separator = [...block.code.matchAll(/\sas\s(?!const\b)/g)].at(-1)
  if (!separator) return [shown(block)]
  const rest = slice(block, separator.index + 4)
  const key = rest.code.trimEnd().endsWith(')') ? matchFrom(/\s\(/g, rest.code, 0) : null
  const aliases = rest.code.slice(0, key?.index)
  const head = wrap(`for (var [${aliases}] of $$loop(`, slice(block, 0, separator.index), '));')
  return key ? [head, wrap('!', slice(rest, key.index), '')] : [head]
}

/** Astro has a script between `---` lines, and JSX of its own kind in braces. */
export function astroFragments(text: string): Fragment[] {
  const front = text.trimStart().startsWith('---\n')
    ? regions(text, /---\n/g, () => '\n---').slice(0, 1)
    : []
  const { scripts, markup } = splitHtml(blank(text, front))
  const head = front.map(({ code, offset }): Fragment => ({ code, offset, kind: 'script' }))
  return [...head, ...scripts, ...braces(markup)]
}

/** MDX has paragraphs of `import` and `export`, and JSX in braces. Its samples of code are text. */
export function mdxFragments(source: string): Fragment[] {
  const text = `${blank(
    source,
    regions(source, /^```|`/gm, (opening) => opening),
  )}\n\n`
  const paragraphs = regions(text, /^(?:import|export) /gm, () => '\n\n')
  const scripts = paragraphs.map(
    ({ start, end }): Fragment => ({
      code: source.slice(start, end),
      offset: start,
      kind: 'script',
    }),
  )
  const inBraces = [...braces(blank(text, paragraphs))].map(({ code, offset }) => ({
    code: source.slice(offset, offset + code.length),
    offset,
  }))
  return [...scripts, ...inBraces]
}
