// What `rename` and `remove` print, and write.
import { diffOf } from '@t18n/project/edits/diff.js'
import { writeEdits } from '@t18n/project/edits/disk.js'
import { describePosition, oneLine } from '@t18n/project/io/describe.js'
import type { Project } from '@t18n/project/project.js'
import type { Refactoring, Unsure } from '@t18n/project/refactor/refactoring.js'
import { typesEdits } from '@t18n/project/types/renewal.js'
import { paint, print } from './output.js'

/** These are the same for every key, and in a large application would bury the others. */
const MAX_GENERAL = 10

/**
 * Writes the edits and renews the types, or prints the edits as a diff.
 *
 * @returns How many files that is.
 */
export function carryOut(
  project: Project,
  { edits, after }: Refactoring,
  isDryRun = false,
): number {
  if (!edits.length) return 0
  const all = [...edits, ...typesEdits(project, after.model)]
  if (!isDryRun) return writeEdits(all).length
  print(diffOf(edits))
  return new Set(all.map(({ file }) => file)).size
}

export function printPlaces(
  heading: string,
  places: readonly Unsure[],
  most = places.length,
): void {
  if (!places.length) return
  print(`\n${paint(places[0]?.isBroken ? 'red' : 'yellow', heading)}`)
  for (const place of places.slice(0, most))
    print(oneLine(`  ${describePosition(place)}: ${place.reason}`))
  if (places.length > most) print(`  …and ${places.length - most} more.`)
}

/** @returns The status: 1 if a use is left that no longer works. */
export function printRemarks(project: Project, { notes, unsure }: Refactoring): number {
  for (const note of notes) print(oneLine(note))
  if (!project.settings.src) print('No code was read. Give --src, or set "src" in the config file.')
  const broken = unsure.filter(({ isBroken }) => isBroken)
  const general = unsure.filter(({ isAboutAll }) => isAboutAll)
  const doubtful = unsure.filter(({ isBroken, isAboutAll }) => !isBroken && !isAboutAll)
  printPlaces('Edit these by hand:', broken)
  printPlaces('These may use it too, and were left as they are:', doubtful)
  printPlaces('These may use any key:', general, MAX_GENERAL)
  return broken.length ? 1 : 0
}
