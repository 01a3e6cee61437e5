import type { Tree } from '@t18n/core'
import { closestLeaf } from '../model/counterpart.js'
import {
  type Leaf,
  type Selection,
  selectionsByPlace,
  selectionsOf,
  withLeaves,
} from '../model/forms.js'
import { type Step, stepsId } from '../model/id.js'
import type { Node } from '../model/node.js'
import { pluralOf } from '../model/plural.js'
import { PLURAL_TAGS } from '../model/tags.js'
import type { Gap } from './gaps.js'
import { countsIn } from './text/counts.js'
import { templateOfLeaf } from './text/leaf.js'
import { type Example, exampleFor, type Languages } from './text/samples.js'
import {
  codesIn,
  type Inline,
  type Sentence,
  sentencesIn,
  spell,
  type Template,
} from './text/sentence.js'
import { checkSignature } from './text/signature.js'

/** One text to write. A number or a switch has no template, and is copied. */
interface Slot {
  steps: Step[]
  source: Leaf
  template?: Template
}

/** What is sent for one message, and how its translation is put together. */
export interface Job {
  gap: Gap
  slots: Slot[]
  sentences: Sentence[]
  /** Why its last translation was not written. */
  problem?: string
}

/** Throws an Unfit for a message that no engine can translate. */
export function jobFor(gap: Gap, languages: Languages): Job {
  const { original, outline, kept } = gap
  const blanks = outline.map((steps) => ({ steps, value: '' }))
  const selections = selectionsByPlace(withLeaves(kept, blanks))
  const slots = outline.map((steps): Slot => {
    const { source, ...setting } = sourceFor(steps, selections, original, languages)
    if (typeof source.value !== 'string') return { steps, source }
    return {
      steps,
      source,
      template: templateOfLeaf(original, source, { ...languages, ...setting }),
    }
  })
  return { gap, slots, sentences: slots.flatMap(({ template }) => sentencesIn(template ?? [])) }
}

/** The source's text for one form of a translation, and when that form is shown. */
function sourceFor(
  steps: Step[],
  selections: Map<string, Selection>,
  original: Node,
  languages: Languages,
) {
  const { value } = original
  const leafAt = (way: Step[]): Leaf => closestLeaf(value, way) ?? { steps: [], value: '' }
  const hints: string[] = []
  let way = steps
  let example: Example | undefined
  for (const [depth, step] of steps.entries()) {
    const selection = selections.get(stepsId(steps.slice(0, depth)))
    if (!selection || !('key' in step)) continue
    if (!PLURAL_TAGS.has(selection.tag)) {
      hints.push(`For ${selection.tag}: ${step.key}`)
      continue
    }
    const through = (key = step.key) => way.with(depth, { key })
    const twin = selectionOnTheWay(value, leafAt(way), selection.tag)
    example = exampleFor(step.key, {
      ...languages,
      source: twin && pluralOf(twin, languages.from),
      target: pluralOf(selection, languages.to),
      showsCount: (form) => countsIn(original, leafAt(through(form))).length > 0,
    })
    if (example) hints.push(example.hint)
    way = through(example?.sourceForm)
  }
  return { source: leafAt(way), example, hints }
}

function selectionOnTheWay(message: Tree, leaf: Leaf, tag: string): Selection | undefined {
  const place = stepsId(leaf.steps)
  return selectionsOf(message).findLast(
    (each) => each.tag === tag && place.startsWith(stepsId(each.steps)),
  )
}

/** The texts of a job in the source's own words. */
export function untranslated({ slots }: Job): Leaf[] {
  return slots.map(({ steps, source, template }) => ({
    steps,
    value: template ? spell(template) : source.value,
  }))
}

/** The texts of a job. Throws an Unfit if the parser finds other code in them than the source has. */
export function translated(
  { gap, slots }: Job,
  translations: ReadonlyMap<Sentence, Inline[]>,
): Leaf[] {
  const { reader, keys } = gap.original
  return slots.map(({ steps, source, template }) => {
    if (!template) return { steps, value: source.value }
    const parse = (value: string) => reader.parse(keys, { steps: source.steps, value })
    const optional = sentencesIn(template)
      .flatMap(({ parts }) => codesIn(parts))
      .flatMap(({ start, sample }) => (sample?.isOptional ? spell(start) : []))
    const value = spell(template, translations)
    checkSignature(parse(value), parse(spell(template)), new Set(optional))
    return { steps, value }
  })
}
