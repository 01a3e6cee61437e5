import type { Followed } from '../flow/program.js'
import type { Slot, Value } from '../flow/values.js'
import { mapInputs, mapOutputs } from '../graph/simplify.js'
import { type Cell, EXPORTS_CELL, type Step } from '../graph/steps.js'
import type { ModuleScan } from '../module.js'

/** Where something is written is nothing to other modules. */
const PLACES = new Set(['at', 'keyAt', 'patternEnd'])

/**
 * All that other modules can tell of a self-contained one: its steps, without their places, and
 * without the keys that they ask `t` for. Typing a key, a call of a message, markup, a comment or a
 * type leaves it as it is.
 *
 * @param followed The module by itself.
 */
export function outlineOf(module: ModuleScan, { slots, flow }: Followed): string {
  const cells = slots.get(module) as Slot[]
  const isKey = (value: Value) =>
    (value.kind === 'node' || value.kind === 'miss') && value.origin === flow.ours
  const holdsKeys = (cell: Cell) => !!cells[cell]?.size && cells[cell].values.every(isKey)
  const asks = (step: Step) => (step.op === 'read' || step.op === 'call') && holdsKeys(step.from)
  const { steps, failures } = module.graph

  // A text that only `t` sees is a key.
  const seen = new Set<Cell>()
  const see = (cell: Cell) => seen.add(cell) && cell
  const others = steps.filter((step) => !asks(step))
  for (const step of others) {
    const isPrinted = step.op === 'escape' && isText(cells[step.from] as Slot)
    if (!isPrinted) mapInputs({ ...step }, see)
  }
  const isTextOnly = (cell: Cell) => isText(cells[cell] as Slot) && !seen.has(cell)

  const numbers = new Map<Cell, Cell>()
  function renumber(cell: Cell): Cell {
    if (cell > EXPORTS_CELL && !numbers.has(cell))
      numbers.set(cell, numbers.size + EXPORTS_CELL + 1)
    return numbers.get(cell) ?? cell
  }
  function describe(step: Step): unknown[] {
    if (step.op === 'text' ? isTextOnly(step.to) : step.op === 'escape' && isTextOnly(step.from))
      return []
    if (!asks(step) || !('to' in step)) {
      const copy = { ...step }
      if (copy.op === 'function') copy.traits = { ...copy.traits, length: undefined }
      mapInputs(copy, renumber)
      mapOutputs(copy, renumber)
      return [copy]
    }
    const args = step.op === 'call' ? step.args.filter((cell) => !isTextOnly(cell)) : []
    const kinds = (cells[step.to] as Slot).values.map(({ kind }) => kind)
    const result = seen.has(step.to) ? [renumber(step.to), kinds] : []
    return args.length || result.length ? [[args.map(renumber), ...result]] : []
  }

  const facts = [module.mayMatter, module.isGateway, module.imports, failures.length > 0]
  const withoutPlaces = (key: string, value: unknown) => (PLACES.has(key) ? undefined : value)
  return JSON.stringify([facts, steps.flatMap(describe)], withoutPlaces)
}

const isText = ({ values }: Slot): boolean => values.every(({ kind }) => kind === 'text')
