import type { FilterRecord, FilterTarget } from './filter.js'
import { filterNamed, registry } from './registry.js'

/** Filters to switch on or off for one catalog, by name. */
export interface FilterSwitches {
  on?: string | readonly string[]
  off?: string | readonly string[]
}

/** The filters that are on for one catalog at one time. */
export interface Pipeline {
  filters: readonly FilterRecord[]
  of(target: FilterTarget, passive?: boolean): readonly FilterRecord[]
  /** Whether a built-in filter is on, and not replaced. */
  has(name: string): boolean
}

const NONE: readonly FilterRecord[] = []

function isOn(filter: FilterRecord, { on = [], off = [] }: FilterSwitches): boolean {
  const { name, enabled, yields } = filter
  if (
    yields &&
    registry.some(({ custom, targets }) => custom && targets.includes(name as string))
  ) {
    return false
  }
  if (name === undefined) return enabled
  if (filterNamed(name) !== filter || [off].flat().includes(name)) return false
  return enabled || [on].flat().includes(name)
}

export function createPipeline(switches: FilterSwitches = {}): Pipeline {
  const filters = registry.filter((filter) => isOn(filter, switches))
  const active = new Map<FilterTarget, FilterRecord[]>()
  const passive = new Map<FilterTarget, FilterRecord[]>()
  for (const filter of filters) {
    const table = filter.passive ? passive : active
    for (const target of new Set(filter.targets)) {
      table.set(target, [...(table.get(target) ?? []), filter])
    }
  }
  const builtIn = new Set(filters.map(({ name, custom }) => !custom && name))
  return {
    filters,
    of: (target, isPassive) => (isPassive ? passive : active).get(target) ?? NONE,
    has: (name) => builtIn.has(name),
  }
}
