import { createPipeline, type FilterSwitches } from '../filters/pipeline.js'
import { filterNamed, registry } from '../filters/registry.js'

const BUILT_IN = registry.flatMap(({ name, custom }) => (custom ? [] : (name ?? [])))

/** The registry cannot tell, since `Filters.on` may have changed it already. */
const OFF_BY_DEFAULT = /^((brace|bare|isolate)_variables|global_escape_html|untranslated_.+)$/

/**
 * The switches that give a fresh process the filters of this catalog, whether they were set by its
 * options or by `Filters.on` and `Filters.off`.
 */
export function carriedSwitches(given: FilterSwitches = {}): FilterSwitches {
  const pipeline = createPipeline(given)
  const on = new Set([given.on ?? []].flat())
  const off = new Set([given.off ?? []].flat())
  for (const name of BUILT_IN.filter((each) => !filterNamed(each)?.custom)) {
    if (OFF_BY_DEFAULT.test(name)) {
      if (pipeline.has(name)) on.add(name)
    } else if (!pipeline.has(name)) off.add(name)
  }
  // Everything that was compiled to HTML is read through this filter.
  off.delete('dont_escape_html')
  return { on: [...on], off: [...off] }
}
