// Leaves out of `t18n/client` what neither the messages nor the code of a build can reach.
import { childrenOf, parseScript, type Syntax } from '@t18n/build/scanner/syntax.js'
import { ATTRIBUTE } from '@t18n/core/bundle/code.js'
import type { Bundle } from '@t18n/core/bundle/format.js'

/** What a build holds. Each test errs towards yes. */
export interface Evidence {
  /** Whether any module has a text. */
  inCode(text: string): boolean
  /** Whether the JSON of any kept message has it. */
  inMessages(text: string): boolean
}

/** Whether a module or a message may ask for a date format. */
function namesFormat(evidence: Evidence, name: string): boolean {
  const isQuoted = ['"', "'", '`'].some((quote) => evidence.inCode(quote + name + quote))
  if (isQuoted || name === 'standard') return true
  // `human` is written with these two.
  if (/^(full|time)$/.test(name) && namesFormat(evidence, 'human')) return true
  return evidence.inMessages(`["$date",${JSON.stringify(name)}]`)
}

/** By their names in the client's source, the functions that only some applications call. */
const OPTIONAL: [name: string, isUsed: (evidence: Evidence) => boolean][] = [
  ['parseDefault', ({ inCode }) => inCode('$or')],
  ['dataOf', ({ inCode }) => inCode('$data')],
  ['humanWriter', (evidence) => namesFormat(evidence, 'human')],
  ['runsScript', ({ inMessages }) => inMessages(`[${ATTRIBUTE},`)],
  ['$intl', ({ inMessages }) => inMessages('"$intl"')],
  ['$case', ({ inMessages }) => inMessages('"$case"')],
]

export function unusedFunctions(evidence: Evidence): Set<string> {
  return new Set(OPTIONAL.flatMap(([name, isUsed]) => (isUsed(evidence) ? [] : name)))
}

/** Takes from a bundle the date formats that no module and no message names. */
export function trimFormats({ locales }: Bundle, evidence: Evidence): void {
  for (const { formats, regions = [] } of Object.values(locales)) {
    for (const { dates = {} } of [formats, ...regions.map(([, , , changes]) => changes)]) {
      for (const name of Object.keys(dates)) if (!namesFormat(evidence, name)) delete dates[name]
    }
  }
}

/** Finds those of t18n's modules that have such functions. */
export const TRIMMABLE: RegExp = /\b(humanWriter|parseDefault) =/

/** The client's code with those functions blanked out. Nothing moves, so source maps stay true. */
export function trimClient(code: string, unused: ReadonlySet<string>): string {
  let trimmed = code
  function visit(node: Syntax): void {
    const value = node.type === 'ObjectProperty' ? node.value : node.init
    // The bundler of t18n tells equal names apart by a number.
    const name = (node.id ?? node.key)?.name?.replace(/\$\d+$/, '')
    if (value?.type === 'ArrowFunctionExpression' && unused.has(name)) {
      const blank = code.slice(value.start + 1, value.end).replace(/[^\n]/g, ' ')
      trimmed = `${trimmed.slice(0, value.start)}0${blank}${trimmed.slice(value.end)}`
    } else for (const child of childrenOf(node)) visit(child)
  }
  visit(parseScript(code, 'js'))
  return trimmed
}
