// Writes other keys in the place of some that stand together in the code.
import { namespaceIn } from '@t18n/build/scanner/flow/messages.js'
import type { ModuleScan } from '@t18n/build/scanner/module.js'
import type { Naming, Span } from '@t18n/build/scanner/namings/naming.js'
import type { Splice } from '@t18n/files/formats/editing/splice.js'
import { isSamePath, type Path } from '../refactoring.js'
import { escaped, isName, quoteBefore, quoted } from './quoting.js'

/** Keys that follow each other in one chain, one string or one array. */
export type Run = [Naming, ...Naming[]]

/** Undefined for a part that cannot be written. */
type Spelled = { start: number; end: number; text: string | undefined }[]

/** So far round a key its dot or its brackets are sought. */
const NEAR = 200

export const keyOf = ({ keys }: Naming): string => keys.at(-1) as string
const spanOf = ({ span }: Naming) => span as Span
const lastOf = (run: Run) => run.at(-1) as Naming

/** The edits that give a run these keys. Undefined if it cannot have them. */
export function respell(run: Run, keys: Path): Splice[] | undefined {
  if (isSamePath(run.map(keyOf), keys)) return []
  if (run.some(({ span }) => !span)) return
  const parts = SPELLERS[run[0].form](run, keys)
  return parts?.every((part): part is Splice => part.text !== undefined) ? parts : undefined
}

/** `.total`, `?.total` or `['total']`, with what is needed to write another like it. */
export function accessorOf(naming: Naming): {
  start: number
  end: number
  isOptional: boolean
  quote?: string
} {
  const { module, start, end } = spanOf(naming)
  const { text } = module
  const quote = quoteBefore(text, start)
  const before = text.slice(Math.max(0, start - NEAR), start - (quote?.length ?? 0)).trimEnd()
  const opening = /\?\.\[?$|\.?\[$|[./]$/.exec(before.slice(-3))?.[0] ?? ''
  const from = Math.max(0, start - NEAR) + before.length - opening.length
  return {
    start: from,
    end: opening.endsWith('[') ? text.indexOf(']', end) + 1 : end,
    isOptional: opening[0] === '?',
    quote,
  }
}

/** `.cart['log in']` */
export function accessors(module: ModuleScan, offset: number, keys: Path): string | undefined {
  const isHandlebars = /\.(?:hbs|handlebars)$/i.test(module.file)
  const parts = keys.map((key) => {
    if (isHandlebars)
      return /^[\p{L}_][\p{L}\p{N}_$-]*$/u.test(key)
        ? `.${key}`
        : /[[\]]/.test(key)
          ? undefined
          : `.[${key}]`
    const string = isName(key) ? undefined : quoted(module, offset, key)
    return isName(key) ? `.${key}` : string && `[${string}]`
  })
  return parts.includes(undefined) ? undefined : parts.join('')
}

/** The last keys take each other's places, so that the line breaks of a chain stay. */
function inChain(run: Run, keys: Path): Spelled {
  const added = keys.length - run.length
  return run.flatMap((naming, at): Spelled => {
    const own = keys.slice(at ? Math.max(0, at + added) : 0, Math.max(0, at + added + 1))
    if (isSamePath(own, [keyOf(naming)])) return []
    const span = spanOf(naming)
    const { start, end, isOptional, quote } = accessorOf(naming)
    const { module } = span
    const [key = ''] = own
    if (!own.length)
      return [{ start, end: run[at + 1] ? accessorOf(run[at + 1] as Naming).start : end, text: '' }]
    // Brackets stay if they were a choice, or are still needed.
    if (own.length === 1 && quote && (isName(keyOf(naming)) || !isName(key)))
      return [{ ...span, text: escaped(module, span.start, key) }]
    const isSame = own.length === 1 && isName(key) && !quote && end === span.end
    if (isSame) return [{ ...span, text: key }]
    const text = accessors(module, start, own)
    return [{ start, end, text: text && isOptional ? `?.${text.replace(/^\./, '')}` : text }]
  })
}

/** i18next's `cart:total` keeps its colon after the first key. */
function inPath(run: Run, keys: Path): Spelled | undefined {
  const { module, start } = spanOf(run[0])
  const { literal } = run[0]
  let { end } = spanOf(lastOf(run))
  let text = keys.join('.')
  if (!keys.length || !literal) return
  if (run[0].keys.length === 1 && module.text[spanOf(run[0]).end] === ':') {
    const goesOn = end < literal.end
    if (keys.length === 1 && !goesOn) return
    if (goesOn) end++
    text = `${keys[0]}:${[...keys.slice(1), ...(goesOn ? [''] : [])].join('.')}`
    if (namespaceIn(text) !== keys[0]) return
  }
  return [{ start, end, text: escaped(module, literal.start, text) }]
}

function inItems(run: Run, keys: Path): Spelled | undefined {
  const { module, start } = spanOf(run[0])
  const quote = quoteBefore(module.text, start)
  const items = keys.map((key) => escaped(module, start, key))
  if (
    !quote ||
    !keys.length ||
    items.includes(undefined) ||
    (run[0].literal?.isIndirect && keys.length > 1)
  )
    return
  return [{ start, end: spanOf(lastOf(run)).end, text: items.join(`${quote}, ${quote}`) }]
}

function inKey([naming]: Run, [key, ...more]: Path): Spelled | undefined {
  const span = spanOf(naming)
  if (key === undefined || more.length) return
  return [{ ...span, text: escaped(span.module, naming.literal?.start ?? span.start, key) }]
}

/** Where a property of a pattern starts and ends, and what it has after its key. */
export function propertyOf(naming: Naming): { start: number; end: number; rest: string } {
  const { module, start, end } = spanOf(naming)
  const { text } = module
  const quote = quoteBefore(text, start)?.length ?? 0
  const isComputed = quote > 0 && text[end + quote] === ']'
  const margin = quote + (isComputed ? 1 : 0)
  const after = text.slice(end + margin, naming.patternEnd)
  const isShort = !after.trimStart().startsWith(':')
  return {
    start: start - margin,
    end: naming.patternEnd as number,
    rest: isShort ? `: ${keyOf(naming)}${after}` : after,
  }
}

/** `sum: total`, or `total` if the variable has the key's name. */
export function propertyText(
  module: ModuleScan,
  offset: number,
  key: string,
  rest: string,
): string | undefined {
  const variable = /^: ([\p{ID_Continue}$]+)/u.exec(rest)?.[1]
  if (variable === key) return rest.slice(': '.length)
  const name = isName(key) ? key : quoted(module, offset, key)
  return name && name + rest
}

/** The variables keep their names. */
function inPattern([naming]: Run, keys: Path): Spelled | undefined {
  const { module } = spanOf(naming)
  const { start, end, rest } = propertyOf(naming)
  // An inner pattern has edits of its own, so only the two ends are touched.
  const inner = /^\s*:\s*\{\s*/.exec(rest)?.[0]
  const key = keys.at(-1)
  if (key === undefined) {
    const closing = rest.length - rest.slice(0, -1).trimEnd().replace(/,$/, '').length
    if (!inner || !rest.endsWith('}')) return
    return [
      { start, end: end - rest.length + inner.length, text: '' },
      { start: end - closing, end, text: '' },
    ]
  }
  const branches = keys.slice(0, -1).map((each) => propertyText(module, start, each, ': { '))
  const own = propertyText(module, start, key, inner ?? rest)
  const head =
    own === undefined || branches.includes(undefined) ? undefined : branches.join('') + own
  const closing = ' }'.repeat(branches.length)
  if (inner)
    return [
      { start, end: end - rest.length + inner.length, text: head },
      { start: end, end, text: closing },
    ]
  return [{ start, end, text: head && head + closing }]
}

const SPELLERS: Record<Naming['form'], (run: Run, keys: Path) => Spelled | undefined> = {
  member: inChain,
  path: inPath,
  item: inItems,
  key: inKey,
  pattern: inPattern,
}
