import { normalizeLocale, T18nError } from '@t18n/locales'
import { clock, tick } from '../clock.js'
import { adaptFilter, adaptFunction } from './callbacks.js'
import { functions, type MessageFunction, type Pipe, pipes } from './extensions.js'
import {
  type Filter,
  type FilterFunction,
  type FilterRecord,
  type FilterTarget,
  Untranslated,
} from './filter.js'
import { filterNamed, registry } from './registry.js'

export interface FilterOptions {
  /** For `on`, `off` and `delete`. A filter replaces the one that had its name. */
  name?: string
  /** Run once a load, without arguments, rather than on each call. */
  passive?: boolean
  /** Its place among the filters of its target; 0 is first. By default it is last. */
  position?: number
}

const listeners: Filter[][] = []

function expect(valid: boolean, message: string): void {
  if (!valid) throw new T18nError('INVALID_FILTER', message)
}

function find(filter: Filter | string): FilterRecord {
  const found =
    typeof filter === 'string' ? filterNamed(filter) : registry.find((known) => known === filter)
  if (found) return found
  const name = typeof filter === 'string' ? `named "${filter}"` : 'like this one'
  const known = registry.flatMap((other) => other.name ?? []).join(', ')
  throw new T18nError('UNKNOWN_FILTER', `There is no filter ${name}. The names are: ${known}.`)
}

function remove(filter: FilterRecord): void {
  if (registry.includes(filter)) registry.splice(registry.indexOf(filter), 1)
  clock.filters = tick()
}

function checkCallback(name: string, callback: unknown): void {
  expect(/^\w+$/.test(name), `"${name}" cannot be a name: use letters, digits and "_".`)
  expect(typeof callback === 'function', `"${name}" needs a function as the second argument.`)
}

/** The filters, pipes and functions of the process. A change takes effect at once. */
export const Filters = {
  /** Adds a filter for a tag, for `String` (every message) or `Untranslated` (every miss). */
  add(
    target: FilterTarget | readonly FilterTarget[],
    run: FilterFunction,
    { name, passive = false, position }: FilterOptions = {},
  ): Filter {
    const targets = ([target].flat() as FilterTarget[]).map((each) =>
      typeof each === 'string' ? each.replace(/^!+/, '') : each,
    )
    expect(
      targets.length > 0 &&
        targets.every(
          (each) => typeof each === 'string' || each === String || each === Untranslated,
        ),
      'The target of a filter is a tag name, String, Untranslated, or an array of them.',
    )
    expect(typeof run === 'function', 'Filters.add needs a function as the second argument.')
    expect(position === undefined || Number.isInteger(position), '"position" is a whole number.')

    const replaced = name === undefined ? undefined : filterNamed(name)
    const rivals = registry.filter((other) => other.targets.some((each) => targets.includes(each)))
    const next = position === undefined ? replaced : rivals.at(position)
    const filter: FilterRecord = {
      name,
      passive,
      enabled: true,
      custom: true,
      targets,
      run: adaptFilter(run),
    }
    registry.splice(next ? registry.indexOf(next) : registry.length, 0, filter)
    if (replaced?.custom) remove(replaced)
    for (const added of listeners) added.push(filter)
    clock.filters = tick()
    return filter
  },

  on(filter: Filter | string): void {
    find(filter).enabled = true
    clock.filters = tick()
  },

  off(filter: Filter | string): void {
    find(filter).enabled = false
    clock.filters = tick()
  },

  /** Removes a filter, if it is there. A built-in one that it had replaced comes back. */
  delete(filter: Filter | string): void {
    remove((typeof filter === 'string' ? filterNamed(filter) : filter) as FilterRecord)
  },

  /** Runs `work` and gives the filters that it added. */
  listen(work: () => void): Filter[] {
    const added: Filter[] = []
    listeners.push(added)
    try {
      work()
    } finally {
      listeners.pop()
    }
    return added
  },

  /** Adds a pipe, for `%{value|name}` and `%{value|name:"argument"}`. */
  addPipe(name: string, pipe: Pipe): void {
    checkCallback(name, pipe)
    pipes.set(name, pipe)
    clock.filters = tick()
  },

  /** Adds a function, for `%{name(a|b|c)}`, to one locale and its regions, or to all. */
  addFunction(name: string, callback: MessageFunction, { locale }: { locale?: string } = {}): void {
    const code = locale === undefined ? '' : normalizeLocale(String(locale))
    expect(code !== undefined, `"${locale}" is not a locale code.`)
    checkCallback(name, callback)
    functions.set(`${name} ${code}`, adaptFunction(callback))
    clock.filters = tick()
  },
}
