import { isMapping, type Tree } from '@t18n/core/source/tree.js'
import { cached } from '@t18n/locales/cache.js'
import { toPipes } from './pipes.js'

/** The file that a text is in. */
export interface Home {
  namespace: readonly string[]
  /** Whether the file has a message at a dotted path. */
  has(path: string): boolean
}

/** Whether a file's tree has a message at a dotted path, if only as the forms of a plural. */
export function hasMessage(tree: Tree, path: string): boolean {
  if (!isMapping(tree)) return false
  if (['', '_one', '_other'].some((suffix) => path + suffix in tree)) return true
  const dot = path.indexOf('.')
  return dot > 0 && hasMessage(tree[path.slice(0, dot)], path.slice(dot + 1))
}

/** `%%`, or `{{…}}` or `$t(…)` with the `%` before it, if any. Each has at most 500 pieces, which keeps the search linear. */
const TOKEN =
  /%%|(%?)(?:\{\{([^{}]{1,500})\}\}|\$t\(((?:[^()"]|"[^"]{0,200}"|\([^()]{0,200}\)){1,500})\))/g

/** What a text has if any of it is rewritten. */
export const REWRITTEN = /%\{\{|\$t\(|\{\{[^{},]{0,500},/

/** A name and its value in `{ "count": {{girls}}, "kind": "x", "n": 3 }`, in either kind of quotes. */
const OPTION =
  /["'](\w+)["']\s*:\s*(?:(["']?)\{\{-?\s*([\w.]+)\s*\}\}\2|"([^"{}]*)"|'([^'"{}]*)'|(-?[\d.]+|true|false))/g

/**
 * Turns what i18next has and t18n's parser lacks into t18n's syntax: `{{n, number}}` becomes
 * `%{n|number}`, and `$t(common:key)` becomes `%{.common.key}`.
 *
 * @param onInexact Is told of each placeholder that cannot be carried over whole.
 */
export function translatePlaceholders(
  text: string,
  home: Home,
  onInexact: (placeholder: string) => void,
): string {
  return text.replace(TOKEN, (whole, percent, variable?: string, nesting?: string) => {
    if (percent === undefined) return whole
    const source = whole.slice(percent.length)
    const inexact = () => onInexact(source)
    const body = nesting ? toReference(nesting, home, inexact) : toVariable(variable, inexact)
    // Turkish writes the sign first, and `%{{n}}` must not be read as `%{`.
    return percent + percent + (body ? `%{${body}}` : source)
  })
}

/** Each placeholder of a text, as t18n spells it and as it is written. */
export function rewrittenIn(text: string, home: Home): [ours: string, theirs: string][] {
  return Array.from(text.matchAll(TOKEN), ([whole, percent = '']) => {
    const theirs = whole.slice(percent.length)
    return [translatePlaceholders(theirs, home, () => {}), theirs]
  })
}

/** Undefined for a variable without formats, which the parser reads as it is. */
function toVariable(variable: string | undefined, onInexact: () => void): string | undefined {
  const { body, inexact } = readVariable(variable ?? '')
  for (let told = 0; told < inexact; told++) onInexact()
  return body
}

/** With the number of its formats that are inexact. Files have the same few variables over and over. */
const readVariable = cached((variable: string): { body?: string; inexact: number } => {
  const [, name, formats] = /^[-\s]*([^-\s,|][^\s,|]*)\s*,(.*)$/s.exec(variable) ?? []
  let inexact = 0
  const body = name && name + toPipes(formats ?? '', () => inexact++)
  return { body, inexact }
})

function toReference(nesting: string, home: Home, onInexact: () => void): string | undefined {
  const [, key, options = '', formats = ''] =
    /^([^,{}|("]+)(?:,\s*\{(.*)\}\s*)?(?:,(.*))?$/s.exec(nesting) ?? []
  const values = new Map<string, string>()
  const unread = options.replace(OPTION, (_, name, _quote, word, double, single, bare) => {
    const literal = bare?.replace('true', '1').replace('false', '0') ?? `"${double ?? single}"`
    values.set(name, word ?? literal)
    return ''
  })
  if (!key || /[^\s,]/.test(unread) || values.has('lng')) {
    onInexact()
    return undefined
  }
  const [, prefix, path = ''] = /^(?:([\w/-]+):(?!\s))?(.*)$/s.exec(key.trim()) as string[]
  const named = prefix ?? values.get('ns')?.replaceAll('"', '')
  values.delete('ns')
  const target = [...namespaceOf(path, named, home), path].join('.')
  const args = Array.from(values, ([name, value]) => `${name}=${value}`).join(', ')
  return `.${target}${args && `(${args})`}${toPipes(formats, onInexact)}`
}

/** A key that the file lacks is left bare: it is then looked for in the default namespace, the root. */
function namespaceOf(path: string, named: string | undefined, home: Home): readonly string[] {
  if (named === undefined) return home.has(path) ? home.namespace : []
  return named === 'translation' && !home.namespace.length ? [] : named.split('/')
}
