import { baseOf, NO_BASE, type Unit } from './document.js'

/** What the catalog has in a unit's place. */
export interface Place {
  /** The translation of this form. */
  current?: string
  /** The message's one text, where it has no forms. */
  flat?: string
  /** The source text of this form. */
  source: string
  /** The text in its place shows nothing, though the source has words. */
  isBlank: boolean
  hasMessage: boolean
  /** The message is an engine's, so a translator's text goes before it, whenever it was written. */
  isMachines: boolean
  /** The locale has nothing of this source file's, so an export is all there is to restore it from. */
  isLost: boolean
}

export interface ImportOptions {
  /** Take translations that are marked as needing review. */
  fuzzy?: boolean
  /** Replace what has been edited in the catalog since the export. */
  force?: boolean
}

export type Decision = 'take' | 'leave' | { code: string; reason: string }

/** An import changes only what a translator finished and changed. This decides that for one text. */
export function decide(unit: Unit, place: Place, { fuzzy, force }: ImportOptions): Decision {
  const { target, state, base } = unit
  const { current, flat, isLost } = place
  if (target === current) return 'leave'
  const isAsExported = base === baseOf(target)
  if (!target) return isAsExported && isLost ? 'take' : 'leave'
  // A source that has outgrown a flat text offers it for each new form, for the translator to confirm.
  const isOffered = current === undefined && target === flat && (state === 'done' || fuzzy)
  // If the translator left it as it was, the catalog's edit or deletion is simply newer.
  if (isAsExported && !isLost && !isOffered) return 'leave'
  if (state === 'new' && target === unit.source) return 'leave'

  if (unit.hasLostCodes && unit.source !== place.source) {
    const reason = 'the file does not say what its <g> or <pc> codes stand for. Write them as text.'
    return { code: 'UNKNOWN_CODE', reason }
  }
  const doubt = fuzzy ? undefined : doubtAbout(unit, place)
  if (doubt) return { code: 'NEEDS_REVIEW', reason: `${doubt}. Confirm it, or add --fuzzy.` }

  if (force || place.isMachines || base === undefined || !isEditedSince(base, place)) return 'take'
  const reason = 'the catalog has been edited since the export. Add --force to replace that.'
  return { code: 'IMPORT_CONFLICT', reason }
}

/** A text typed into a file by hand keeps its state `new`, so that may fill a gap, but no more. */
function doubtAbout(
  { state }: Unit,
  { current, flat, isBlank, isMachines }: Place,
): string | undefined {
  if (state === 'review') return 'it is marked as needing review'
  if (!(current ?? flat) || isBlank || isMachines) return undefined
  return state === 'new' ? 'it is marked as not translated yet, so it may be a draft' : undefined
}

function isEditedSince(base: string, { current, hasMessage, isLost }: Place): boolean {
  if (current !== undefined) return base !== baseOf(current)
  const isDeleted = !hasMessage && !isLost && base !== NO_BASE
  return isDeleted && base !== baseOf('')
}
