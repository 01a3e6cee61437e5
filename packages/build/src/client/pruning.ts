// From the modules of an application to what its pages must get.
import { describeFormats } from '@t18n/locales/portable/describe.js'
import type { OpenCatalog } from '../compiler/open.js'
import { analyse } from '../scanner/analysis.js'
import type { Application } from '../scanner/application.js'
import type { Doubt } from '../scanner/doubts.js'
import { formatNeeds, formatUses, type PortableNames } from '../scanner/formats.js'
import type { Place } from '../scanner/module.js'
import { type Reach, reachByFile } from '../scanner/pruning.js'
import { coveredBy, type KeyPath, keptPaths, keysOfCatalog, readersOf } from './bundles.js'
import type { FormatUse } from './format-kinds.js'

export interface Pruned {
  /** What each module reaches, by file. */
  reach: Map<string, Reach>
  /** What the setting `keep` names. */
  kept: KeyPath[]
  /** All that is reached or kept. */
  paths: KeyPath[]
  /** Whether some call of `l` may need the extra `formats`. */
  needsFormats: boolean
  formatUses: FormatUse[]
  /** Whether the code may look at the keys of a branch. */
  listsKeys: boolean
  hasPaths: boolean
  hasMisses: boolean
  /** Whether some of `t` may reach code that was not read. */
  escapes: boolean
  /** Where more is kept than may be needed, and why. */
  doubts: (Place & { message: string; about: 'keys' | 'formats' })[]
}

/** The formats that every locale's client can write, or none if one has formats for classes. */
function portableNames(catalog: OpenCatalog): PortableNames | undefined {
  const all = [...readersOf(catalog).values()].map(({ reader }) => describeFormats(reader.locale))
  if (all.some(({ classes }) => classes)) return
  const common = (kind: 'numbers' | 'dates') =>
    new Set(
      Object.keys(all[0]?.[kind] ?? {}).filter((name) => all.every((each) => name in each[kind])),
    )
  return { numbers: common('numbers'), dates: common('dates') }
}

function subjectOf({ keys, isPartial }: Doubt): string {
  if (keys.length) return `All of t.${keys.join('.')}`
  return isPartial ? 'Every message with that start' : 'Every message'
}

export function prune(catalog: OpenCatalog, app: Application, keep: readonly string[]): Pruned {
  const kept = keptPaths(catalog, keep)
  const isKept = coveredBy(kept)
  const usage = analyse(app, keysOfCatalog(catalog))
  const reach = reachByFile(app.modules, usage)
  const names = portableNames(catalog)
  const formats = names ? formatNeeds(usage, names) : []

  const doubts: Pruned['doubts'] = []
  const found = [...reach.values()].flatMap((each) => each.doubts)
  for (const doubt of found) {
    const { file, line, column, keys, reason } = doubt
    const message = `${subjectOf(doubt)} may be kept. ${reason}`
    if (!isKept(keys)) doubts.push({ file, line, column, message, about: 'keys' })
  }
  // A doubt costs nothing once some other call is sure to need the extra.
  for (const { reason, ...place } of formats.every(({ reason }) => reason) ? formats : []) {
    doubts.push({
      ...place,
      message: `The page gets the extra "formats". ${reason}`,
      about: 'formats',
    })
  }

  const isBlind = found.some(({ cause }) => ['unparsed', 'complex', 'template'].includes(cause))
  const paths = [...kept, ...[...reach.values()].flatMap((each) => each.keep)]
  return {
    reach,
    kept,
    paths,
    needsFormats: !names || isBlind || formats.length > 0,
    formatUses: formatUses(usage),
    listsKeys: kept.length > 0 || usage.uses.some(({ cause }) => cause),
    hasPaths: usage.hasPaths,
    hasMisses: usage.misses.length > 0,
    escapes: found.some(({ cause }) => cause !== 'dynamic' && cause !== 'listed'),
    doubts,
  }
}
