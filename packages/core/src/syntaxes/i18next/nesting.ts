// `$t(common:key, { "count": {{girls}} }, uppercase)`.
import type { Argument, Reference } from '../../messages/tree.js'
import { matchAt, syntaxError } from '../assemble.js'
import type { TextContext } from '../syntax.js'
import { pipesOf } from './formats.js'

type Given = NonNullable<Reference['given']>

const OPTION_NAME = /\s*["']([\w$]+)["']\s*:\s*/y
const VARIABLE_VALUE = /(["']?)\{\{[- ]*([\w$.]+) *\}\}\1/y
const FIXED_VALUE = /"([^"\\{]*)"|'([^'\\{]*)'|(-?\d+(?:\.\d+)?|true|false)/y
const OPTION_END = /\s*(?:,|$)/y
const NAMESPACE = /^([\w/-]+):(?!\s)/

/** `t.files(5)` gives `{{count}}` its value too. */
export function argumentOf(name: string): Argument {
  return name === 'count' ? { name, count: true } : { name }
}

function valueAt(text: string, index: number): [Given[number][1], length: number] | undefined {
  const variable = matchAt(VARIABLE_VALUE, text, index)
  if (variable) return [argumentOf(variable[2] as string), variable[0].length]
  const [whole, double, single, bare = ''] = matchAt(FIXED_VALUE, text, index) ?? []
  if (!whole) return
  return [double ?? single ?? (/\d/.test(bare) ? Number(bare) : bare === 'true'), whole.length]
}

/** @param text What is between the braces. */
function readOptions(text: string): Given {
  const given: Given = []
  for (let index = 0; index < text.length; index = OPTION_END.lastIndex) {
    const [head = '', name] = matchAt(OPTION_NAME, text, index) ?? []
    const [value, length = 0] = valueAt(text, index + head.length) ?? []
    if (!name || value === undefined || !matchAt(OPTION_END, text, index + head.length + length)) {
      const cause = 'an option of $t() must be a "name" with a text, a number or one {{variable}}'
      throw syntaxError(cause, text, index)
    }
    given.push([name, value])
  }
  return given
}

/** A key with no namespace is sought in its message's own, and then from the root. */
function targetOf(
  key: string,
  options: Map<string, unknown>,
  { namespace, has }: TextContext,
): Pick<Reference, 'name' | 'absolute'> {
  const [prefix = '', named = options.get('ns')] = NAMESPACE.exec(key) ?? []
  const path = key.slice(prefix.length)
  const under = (keys: string[]) => ({ name: [...keys, path].join('.'), absolute: true })
  // The default namespace is usually at the root.
  if (named === 'translation' && !has?.(named)) return under([])
  if (named) return under(String(named).split('/'))
  const own = under(namespace?.() ?? [])
  // A context needs no bare key.
  const isOwn = has?.(own.name) || (options.has('context') && !has?.(path))
  return isOwn ? own : { name: path }
}

export function toReference(source: string, context: TextContext): Reference {
  const body = source.slice('$t('.length, -1)
  const [key = ''] = body.split(',', 1)
  const rest = body.slice(key.length + 1).trim()
  const optionsEnd = rest.startsWith('{') ? rest.lastIndexOf('}') + 1 : 0
  const options = new Map(optionsEnd ? readOptions(rest.slice(1, optionsEnd - 1).trim()) : [])
  if (key.includes('{{') || typeof options.get('ns') === 'object') {
    throw syntaxError('the key of $t() cannot come from an argument', source, 0)
  }
  if (options.has('lng')) throw syntaxError('$t() cannot change the language', source, 0)

  const target = targetOf(key.trim(), options, context)
  options.delete('ns')
  const given = options.size ? { given: [...options] } : {}
  return { type: 'reference', ...target, source, ...given, ...pipesOf(rest.slice(optionsEnd)) }
}
