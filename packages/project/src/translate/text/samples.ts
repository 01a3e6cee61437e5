// An engine knows no plural forms, but it can translate "2 files" and "5 files".
import type { Plural } from '@t18n/core/messages/tree.js'
import { countingOf, describeCounts } from '../../model/plural.js'
import type { Piece, Sample } from './sentence.js'

export interface Languages {
  from: string
  to: string
}

/** A count that gets one form of a translation. */
export interface Example {
  count: number
  /** The source's form for that count. */
  sourceForm: string | undefined
  /** The form serves no other count. */
  isAlone: boolean
  hint: string
}

interface Plurals extends Languages {
  source: Plural | undefined
  target: Plural
  showsCount(sourceForm: string | undefined): boolean
  /** The counts of the sentence's other plurals. */
  taken?: readonly number[]
}

/** Undefined for a form that no count gets. */
export function exampleFor(form: string, plurals: Plurals): Example | undefined {
  const { source, target, from, to, showsCount, taken = [] } = plurals
  const all = countingOf(target, to).byForm.get(form)
  if (!all) return
  const counts = all.some(Number.isInteger) ? all.filter(Number.isInteger) : all
  const sourceForms = source ? [...countingOf(source, from).byForm] : []
  const formOf = (count: number) => sourceForms.find(([, own]) => own.includes(count))?.[0]

  // None and one have wordings of their own, which suit no other count.
  const isSingular = /^(one|=?1)$/.test(form)
  const rank = (count: number) => {
    const shown = count - (target.offset ?? 0)
    if (shown === 1 && isSingular) return 0
    return shown <= 1 ? 3 : taken.includes(count) ? 2 : 1
  }
  const ranked = counts.toSorted((a, b) => rank(a) - rank(b))
  // Russian `one` serves 21 too, so it is made from "21 files" and not from "One file".
  const count = ranked.slice(0, 9).find((each) => showsCount(formOf(each))) ?? (ranked[0] as number)
  const hint = `For ${target.ordinal ? 'ordinals' : 'counts'}: ${describeCounts(counts)}`
  return { count, sourceForm: formOf(count), isAlone: all.length === 1, hint }
}

export function sampleOf({ count, isAlone }: Example, locale: string, offset = 0): Sample {
  const value = Math.abs(count - offset)
  const hasComma = !Number.isInteger(value) && value.toLocaleString(locale).includes(',')
  return { text: String(value).replace('.', hasComma ? ',' : '.'), isOptional: isAlone }
}

/** @param counts The placeholders that the sample stands for, as they are spelled. */
export function withSample(
  pieces: readonly Piece[],
  counts: readonly string[],
  sample: Sample,
): Piece[] {
  return pieces.map((piece) =>
    typeof piece === 'object' && counts.includes(piece.source) ? { ...piece, sample } : piece,
  )
}
