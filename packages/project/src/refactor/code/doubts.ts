// The places that may use a key without naming it to `t`.
import type { Application } from '@t18n/build/scanner/application.js'
import { inOrder } from '@t18n/build/scanner/doubts.js'
import type { Site } from '@t18n/build/scanner/flow/values.js'
import type { KeyNode } from '@t18n/build/scanner/keys.js'
import { quotedKeys } from '@t18n/build/scanner/mentions.js'
import type { DetailedScan } from '@t18n/build/scanner/scan.js'
import { stemsOf } from '@t18n/files/formats/json/suffixes.js'
import { idOf } from '../../model/id.js'
import { isSamePath, type Path, startsWith, type Unsure } from '../refactoring.js'

export const unsureAt = ({ module, at }: Site, reason: string, isBroken = false): Unsure => ({
  ...module.place(at),
  reason,
  isBroken,
})

const SENTENCES: Record<string, (branch: string) => string> = {
  dynamic: (branch) => `A key of ${branch} is worked out at run time.`,
  listed: (branch) => `The keys of ${branch} are listed or copied.`,
  unparsed: () => 'The code cannot be parsed.',
  complex: () => 'Too many values flow through the code to follow them.',
  guessed: (branch) => `This may or may not be a use of ${branch} and the keys in it.`,
  template: () => 'The template of this component is known only at run time.',
}

const isAbove = ({ keys, shape }: KeyNode, paths: readonly Path[]): boolean =>
  shape === 'branch' && paths.some((path) => path.length > keys.length && startsWith(path, keys))

/** Where a branch above one of some keys is used as a whole, or by keys that are worked out. */
export function doubtsAbout({ uses, namings }: DetailedScan, paths: readonly Path[]): Unsure[] {
  const whole = uses
    .filter(({ node }) => isAbove(node, paths))
    .map(({ node: { keys }, site, cause = '' }) => {
      const branch = ['t', ...keys].join('.')
      const reason = SENTENCES[cause]?.(branch) ?? `${branch} goes where it cannot be followed.`
      return { ...unsureAt(site, reason), isAboutAll: !keys.length }
    })
  const begun = namings.openings
    .filter(({ branch: { keys }, start }) =>
      paths.some((path) => startsWith(path, keys) && path[keys.length]?.startsWith(start)),
    )
    .map(({ start, site }) =>
      unsureAt(site, `A key that starts with "${start}" is worked out at run time.`),
    )
  return [...whole, ...begun]
}

/**
 * The calls that may choose a key as a context of another: `status` for `status_open`.
 *
 * @param entries Messages of PO files, whose branch is such a context.
 */
export function contextCalls(
  { uses, namings }: DetailedScan,
  paths: readonly Path[],
  entries: readonly Path[],
): Unsure[] {
  const stays = (stem: Path) => !paths.some((path) => startsWith(stem, path))
  const reason = (keys: Path) => `This call may choose ${idOf(keys)} by its context.`
  const bySuffix = paths.flatMap((keys) => {
    const stems = stemsOf(keys.at(-1) as string).map((stem) => keys.with(-1, stem))
    const calls = new Set(
      stems.filter(stays).flatMap((stem) => namings.of(stem).map(({ site }) => site)),
    )
    return uses
      .filter(({ node, site }) => calls.has(site) && isSamePath(node.keys, keys))
      .map(({ site }) => unsureAt(site, reason(keys)))
  })
  const byBranch = entries.flatMap((keys) => {
    const bare = keys.toSpliced(-2, 1)
    return stays(bare) ? namings.of(bare).map(({ site }) => unsureAt(site, reason(keys))) : []
  })
  return [...bySuffix, ...byBranch]
}

/** A string that names a message from some branch on, and is not seen to reach `t`. */
export interface QuotedName {
  keys: Path
  branch: Path
  /** That of the opening quote. */
  site: Site
}

/** Names count from the top, and from each branch whose keys the code may get out of sight. */
export function quotedNames(
  { modules }: Application,
  scan: DetailedScan,
  tree: KeyNode,
  paths: readonly Path[],
): QuotedName[] {
  const doubted = new Set(
    scan.uses.flatMap(({ node }) => (isAbove(node, paths) && node.keys.length ? node : [])),
  )
  // One word in quotes is most often no key, unless some `t` is given keys that cannot be followed.
  const isTelling = ({ keys, branch }: QuotedName) =>
    branch.length > 0 || scan.open.length > 0 || /[.\s]/.test(keys.join('.'))
  const candidates = modules.filter(
    ({ isBuilt, text }) => !isBuilt && paths.some((path) => text.includes(path.at(-1) as string)),
  )
  return candidates.flatMap((module) => {
    const namings = scan.namings.in(module.file)
    const named = new Set(namings.flatMap(({ literal, span }) => [literal?.start, span?.start]))
    return [tree, ...doubted]
      .flatMap((start) =>
        Array.from(quotedKeys(module, start), ({ node, site }) => ({
          keys: node.keys,
          branch: start.keys,
          site,
        })),
      )
      .filter((each) => isTelling(each) && !named.has(each.site.at + 1))
      .filter(({ keys }) => paths.some((path) => startsWith(keys, path)))
  })
}

/** One for each place, from first to last. A use that is surely broken hides a doubt. */
export function inCodeOrder(unsure: readonly Unsure[]): Unsure[] {
  const sorted = unsure.toSorted((a, b) => inOrder(a, b) || Number(b.isBroken) - Number(a.isBroken))
  return sorted.filter((each, at) => !at || inOrder(sorted[at - 1] as Unsure, each) !== 0)
}
