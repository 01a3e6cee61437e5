import { readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The field `exports` or `imports`, or a part of one. */
type Targets = string | null | Targets[] | { [key: string]: Targets }

/** A package.json, as far as it tells where the code is. */
export interface Manifest {
  name?: string
  exports?: Targets
  imports?: Targets
  source?: string
  svelte?: string
  module?: string
  main?: string
  dependencies?: object
  devDependencies?: object
  peerDependencies?: object
  optionalDependencies?: object
}

export function readManifest(folder: string): Manifest {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) ?? {}
  } catch {
    return {}
  }
}

/** The packages that one needs when it runs. */
export function needsOf({
  dependencies,
  peerDependencies,
  optionalDependencies,
}: Manifest): string[] {
  return Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies })
}

/** The files under all conditions. Any of them shows what the code does with `t`. */
function filesIn(targets: Targets | undefined): string[] {
  if (!targets) return []
  if (typeof targets === 'string') return [targets]
  return Object.entries(targets).flatMap(([key, each]) => (key === 'types' ? [] : filesIn(each)))
}

/** The files that a map such as `exports` gives for `./name` or `#name`. */
export function targetsOf(map: Targets | undefined, request: string): string[] {
  const entries = typeof map === 'object' ? Object.entries(map ?? {}) : []
  if (!entries.some(([key]) => /^[.#]/.test(key))) return request === '.' ? filesIn(map) : []
  // The longest start wins, and an exact key is as long as any can be.
  const startOf = (key: string) => key.split('*', 1)[0] as string
  entries.sort(([a], [b]) => startOf(b).length - startOf(a).length)
  return entries.flatMap(([key, targets]) => {
    const [start = '', end] = key.split('*')
    if (end === undefined) return key === request ? filesIn(targets) : []
    if (!request.startsWith(start) || !request.endsWith(end)) return []
    const middle = request.slice(start.length, request.length - end.length)
    return filesIn(targets).map((file) => file.replaceAll('*', () => middle))
  })
}

/** The paths that a package may mean by `.` or `./name`. A workspace may not be built yet. */
export function entriesOf(manifest: Manifest, request: string): string[] {
  const { exports, source, svelte, module, main } = manifest
  const fields = request === '.' ? [source, svelte, module, main] : []
  const named = fields.filter((each) => typeof each === 'string')
  return [...targetsOf(exports, request), ...named, request, `src/${request}`]
}
