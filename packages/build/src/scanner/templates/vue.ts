import { splitHtml } from './components.js'
import {
  componentOf,
  type Fragment,
  type Gap,
  type Loop,
  openLoop,
  shown,
  slice,
  wrap,
} from './fragment.js'
import { MUSTACHE_END, matchFrom, type Region, regions } from './regions.js'

const DIRECTIVE = String.raw`[\s(,](?:v-|[:@#.]|keypath(?==))[\w:.[\]$-]*(?:\s*=\s*(?:["']|[^\s"'<>{]+))?`
const TOKEN = new RegExp(String.raw`\{\{|</?[A-Za-z][\w.:-]*|/?>|${DIRECTIVE}|=["']`, 'g')
/** Ends a token at once. */
const NOTHING = /(?:)/g
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/
const ENTITIES: Record<string, string> = { quot: '"', apos: "'", amp: '&', lt: '<', gt: '>' }

interface Element {
  name: string
  /** The loop that its children are in. */
  loop?: Loop
  /** Its attributes so far, which a `v-for` after them covers too. */
  attributes: Fragment[]
}

/** Tags, directives and `{{ … }}`. Pug has no tags, so there a directive may be anywhere. */
function tokensOf(markup: string, isPug: boolean): Region[] {
  let isInTag = false
  return regions(markup, TOKEN, (opening) => {
    if (opening === '{{') return isInTag ? undefined : MUSTACHE_END
    const isTagEnd = opening === '>' || opening === '/>'
    if (opening[0] === '<' || isTagEnd) {
      if (isPug || isInTag !== isTagEnd) return
      isInTag = !isTagEnd
      return NOTHING
    }
    if (isPug ? opening[0] === '=' : !isInTag) return
    return /["']$/.test(opening) ? opening.slice(-1) : NOTHING
  })
}

export function vueFragments(text: string): Fragment[] {
  const { scripts, markup } = splitHtml(text)
  const fragments = [...scripts]
  const open: Element[] = []
  const isPug = /<template\s+lang=["'](?:pug|jade)/.test(markup)
  for (const token of tokensOf(markup, isPug)) {
    const { opening } = token
    const element = open.at(-1)
    if (opening.startsWith('</')) {
      if (element?.name === opening.slice(2)) open.pop()
    } else if (opening[0] === '<')
      open.push({ name: opening.slice(1), loop: element?.loop, attributes: [] })
    else if (opening === '>' || opening === '/>') {
      if (opening === '/>' || VOID.test(element?.name ?? '')) open.pop()
    } else if (opening === '{{') fragments.push({ ...shown(decode(token)), loop: element?.loop })
    else if (opening[0] !== '=') fragments.push(...attribute(token, element, open.at(-2)?.loop))
  }
  return fragments
}

function decode({ code, offset }: Fragment): Fragment {
  const gaps: Gap[] = []
  let saved = 0
  const decoded = code.replace(/&(quot|apos|amp|lt|gt);/g, (entity, name: string, at: number) => {
    gaps.push([offset + at - saved + 1, saved + entity.length - 1])
    saved += entity.length - 1
    return ENTITIES[name] as string
  })
  return { code: decoded, offset, gaps }
}

function attribute(
  token: Region,
  element: Element | undefined,
  outer: Loop | undefined,
): Fragment[] {
  const { opening, offset, start } = token
  const name = (opening.slice(1).split('=', 1)[0] as string).trim()
  const hasBareValue = opening.includes('=') && !/["']$/.test(opening)
  const bare = opening.slice(opening.indexOf('=') + 1)
  const fragments = directive(
    name,
    decode(hasBareValue ? { code: bare, offset: offset - bare.length } : token),
    element && componentOf(element.name),
  )
  const argument = /\[([^[\]]*)\]/.exec(name)
  if (argument)
    fragments.push(shown({ code: argument[1] as string, offset: start + argument.index + 2 }))
  if (!element) return fragments
  if (name === 'v-for' && fragments[0]?.kind) {
    element.loop = openLoop(fragments[0], outer)
    for (const each of element.attributes.splice(0)) each.loop = element.loop
  } else if (name === 'v-if' || name === 'v-else-if') {
    // A condition is tested before the loop of its own element.
    for (const each of fragments) each.loop = outer
  } else {
    for (const each of fragments) each.loop = element.loop
    element.attributes.push(...fragments)
  }
  return fragments
}

function directive(name: string, value: Fragment, component?: string): Fragment[] {
  const prop = /^(?:v-bind:|:)([\w$-]+)/.exec(name)?.[1]
  // `:name` is short for `:name="name"`.
  if (!value.code.trim()) {
    const variable = prop?.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
    return variable
      ? [shown({ code: variable, offset: value.offset - variable.length }, prop, component)]
      : []
  }
  if (name === 'v-for') return loop(value)
  // vue-i18n's `<i18n-t keypath="a">` and `v-t="'a'"`
  if (name === 'keypath') {
    const quoted = { ...value, code: JSON.stringify(value.code), offset: value.offset - 1 }
    return [wrap('$t(', quoted, ')')]
  }
  if (prop === 'keypath' || /^v-t(?:\.|$)/.test(name)) return [wrap('$t(', value, ')')]
  if (/^(?:#|v-slot)/.test(name)) return [wrap('var [', value, '] = this')]
  if (name.startsWith('v-model')) return [shown(value), wrap('(', value, ') = this')]
  if (/^v-(?:if|else-if|show)$/.test(name)) return [wrap('!(', value, ')')]
  // A handler is a function or statements. If it is no expression, it is searched.
  const isStatements =
    /^(?:@|v-on:)/.test(name) && value.code.includes(';') && !/=>|function/.test(value.code)
  return [
    isStatements
      ? wrap('', value, '')
      : shown(value, prop, prop || name === 'v-bind' ? component : undefined),
  ]
}

/** `(item, key) in items`, where the items may be an array, an object or a count. */
function loop(value: Fragment): Fragment[] {
  const separator = matchFrom(/\s(?:in|of)\s/g, value.code, 0)
  if (!separator) return [value]
  const aliases = value.code
    .slice(0, separator.index)
    .trim()
    .replace(/^\(|\)$/g, '')
  const items = slice(value, separator.index + 4)
  return [wrap(`for (var [${aliases}] of $$loop(`, items, '));')]
}
