export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2
}

/** The median, and the median distance from it as a share of it. */
export function summarize(values) {
  const value = median(values)
  const distance = median(values.map((each) => Math.abs(each - value)))
  return { value, spread: distance && distance / Math.abs(value) }
}

/**
 * Measures each entrant once a round, one at a time, so that a noisy spell hits all alike. Each
 * round starts with the next entrant. `measure` gives figures by column.
 *
 * @returns Summaries, by the entrant's name and then by column.
 */
export async function interleave(entrants, rounds, measure) {
  const samples = new Map(entrants.map((entrant) => [entrant, []]))
  for (let round = 0; round < rounds; round++) {
    for (const turn of entrants.keys()) {
      const entrant = entrants[(round + turn) % entrants.length]
      samples.get(entrant).push(await measure(entrant))
    }
  }
  const rows = {}
  for (const [{ name }, taken] of samples) {
    rows[name] = {}
    for (const column of Object.keys(taken[0])) {
      rows[name][column] = summarize(taken.map((figures) => figures[column]))
    }
  }
  return rows
}
