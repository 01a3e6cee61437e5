// The builder gives each expression a cell, and most of its steps only hand a value on. Without
// those, the flow has about half as much to hold and to do, and finds the same.
import { ANY_TEXT_CELL, type Cell, EXPORTS_CELL, type Graph, type Step } from './steps.js'

/** Replaces each cell that a step looks into. */
export function mapInputs(step: Step, replace: (cell: Cell) => Cell): void {
  switch (step.op) {
    case 'concat':
      step.left = replace(step.left)
      step.right = replace(step.right)
      return
    case 'function':
      step.returns = replace(step.returns)
      return
    case 'call':
      step.args = step.args.map(replace)
      break
    case 'read':
    case 'write':
      if (typeof step.key !== 'string') step.key = replace(step.key)
  }
  if (step.op === 'write' || step.op === 'spread') step.to = replace(step.to)
  if ('from' in step) step.from = replace(step.from)
}

/** Replaces each cell that a step puts values in. */
export function mapOutputs(step: Step, replace: (cell: Cell) => Cell): void {
  if (step.op === 'function') step.params = step.params.map(replace)
  if (step.op !== 'write' && step.op !== 'spread' && 'to' in step) step.to = replace(step.to)
}

/** How many steps name each cell in one of those ways. */
function count(steps: readonly Step[], cells: number, map: typeof mapInputs): Uint32Array {
  const counts = new Uint32Array(cells)
  function note(cell: Cell): Cell {
    counts[cell] = (counts[cell] as number) + 1
    return cell
  }
  for (const step of steps) map(step, note)
  return counts
}

export function simplify(given: Step[], cells: number): Omit<Graph, 'failures'> {
  const loads: Graph['loads'] = []
  for (const step of given) {
    if (step.op === 'load' || step.op === 'global') loads.push({ cell: step.to, at: step.at })
  }
  const { steps: merged, originOf } = withoutCopies(given, cells)
  const steps = withoutIdleTexts(merged, cells)

  // The cells that are left get the lowest numbers.
  const numbers = new Uint32Array(cells)
  let next = EXPORTS_CELL + 1
  function renumber(cell: Cell): Cell {
    if (cell > EXPORTS_CELL && !numbers[cell]) numbers[cell] = next++
    return numbers[cell] || cell
  }
  for (const step of steps) {
    mapInputs(step, renumber)
    mapOutputs(step, renumber)
  }
  for (const load of loads) load.cell = renumber(originOf(load.cell))
  return { steps, cells: next, loads }
}

/** A cell that only ever gets the values of another is replaced by that one. */
function withoutCopies(given: readonly Step[], cells: number) {
  const writers = count(given, cells, mapOutputs)
  const params = new Set(
    given.filter((step) => step.op === 'function').flatMap(({ params }) => params),
  )
  const origins = new Uint32Array(cells).map((_, cell) => cell)
  const globals = new Map<string, Cell>()

  function originOf(start: Cell): Cell {
    let cell = start
    // Each step also halves the way, which keeps a long chain of aliases linear.
    while (origins[cell] !== cell) cell = origins[cell] = origins[origins[cell] as Cell] as Cell
    return cell
  }

  function equalOf(step: Step): Cell | undefined {
    if (step.op === 'global' && writers[step.to] === 1) {
      const id = `${step.name} ${step.isCertain}`
      if (!globals.has(id)) globals.set(id, step.to)
      return globals.get(id)
    }
    if ((step.op !== 'copy' && step.op !== 'load') || writers[step.to] !== 1) return
    // What a parameter is given is loose already.
    return !step.isLoose || params.has(step.from) ? originOf(step.from) : undefined
  }

  const steps = given.filter((step) => {
    const equal = equalOf(step)
    if (equal === undefined || !('to' in step) || equal === step.to) return true
    origins[step.to] = equal
    return false
  })
  for (const step of steps) mapInputs(step, originOf)
  return { steps, originOf }
}

/** Leaves out the texts that nothing looks at, or that only escape, and what makes them. */
function withoutIdleTexts(steps: readonly Step[], cells: number): Step[] {
  const readers = count(steps, cells, mapInputs)
  const writers = count(steps, cells, mapOutputs)
  const texts = new Set(steps.filter((step) => step.op === 'text').map(({ to }) => to))
  const isLoneText = (cell: Cell) => texts.has(cell) && writers[cell] === 1 && readers[cell] === 1
  function isIdle(step: Step): boolean {
    if (step.op === 'escape') return step.from <= ANY_TEXT_CELL || isLoneText(step.from)
    return (step.op === 'text' || step.op === 'concat' || step.op === 'copy') && !readers[step.to]
  }
  function release(cell: Cell): Cell {
    readers[cell] = (readers[cell] as number) - 1
    return cell
  }
  function keeps(step: Step): boolean {
    if (!isIdle(step)) return true
    mapInputs(step, release)
    return false
  }
  // An expression comes before its parts, but a template after them.
  return steps.filter(keeps).reverse().filter(keeps).reverse()
}
