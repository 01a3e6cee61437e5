// Chooses the parts of the client that some bundles and some code need. They go by the names that
// `t18n/client/parts` exports.
import {
  ATTRIBUTE,
  CHOICE,
  ELEMENT,
  EXTRA,
  type Instruction,
  REFERENCE,
  SEQUENCE,
  type Step,
  type StepArguments,
  VALUE,
  VARIANTS,
} from '@t18n/core/bundle/code.js'
import type { Bundle } from '@t18n/core/bundle/format.js'
import type * as exported from '@t18n/core/client/parts.js'
import { contentsOf } from './contents.js'
import { type FormatsUsed, type FormatUse, formatsUsed } from './format-kinds.js'

type PartName = keyof typeof exported

/** What a build knows of the code that will get the client. */
export interface KnownCode {
  /** Whether any module has a text. It errs towards yes. */
  mentions(text: string): boolean
  /** The calls of `l`. */
  formatUses: readonly FormatUse[]
}

/** Code that may do anything. */
export const ANY_CODE: KnownCode = { mentions: () => true, formatUses: [{ format: null }] }

export interface ChosenParts {
  instructions: Record<number, PartName>
  steps: Record<string, PartName>
  helpers: Record<string, PartName>
  formats: FormatsUsed
  variantOf?: PartName
  showMiss?: PartName
  /** The extras to pass in, as a bundle names them. */
  needs: Set<string>
}

const STEPS: Record<keyof StepArguments, PartName> = {
  $case: 'caseStep',
  $date: 'dateStep',
  $intl: 'intlStep',
  $isolate: 'isolateStep',
  $number: 'numberStep',
  $raw: 'rawStep',
}

const HELPERS = [
  '$data',
  '$get',
  '$html',
  '$keys',
  '$locale',
  '$or',
  '$parts',
  '$path',
  '$translated',
] as const

/** The least part that runs an instruction. */
function runnerOf(instruction: Instruction): PartName {
  switch (instruction[0]) {
    case SEQUENCE:
      return 'sequence'
    case VALUE:
      return instruction[3] ? 'pipedValue' : 'variable'
    case CHOICE:
      if (instruction[5] === 'namedFirst') return 'choice'
      return Array.isArray(instruction[4]) ? 'plural' : 'select'
    case REFERENCE:
      return 'reference'
    case VARIANTS:
      return 'variants'
    case ELEMENT:
      return 'element'
    case ATTRIBUTE:
      return 'attribute'
    case EXTRA:
      return 'extra'
  }
}

function runnersOf(instructions: Instruction[]): ChosenParts['instructions'] {
  const runners: ChosenParts['instructions'] = {}
  for (const instruction of instructions) {
    const [kind] = instruction
    const runner = runnerOf(instruction)
    const widest = kind === VALUE ? 'pipedValue' : 'choice'
    runners[kind] = (runners[kind] ?? runner) === runner ? runner : widest
  }
  return runners
}

const stepsOf = (instruction: Instruction): Step[] =>
  (instruction[0] === VALUE && instruction[3]) || []

function formatUseOf([name, argument]: Step): FormatUse[] {
  if (name === '$date') return [{ format: argument as StepArguments['$date'] }]
  if (name === 'currency') return [{ format: name, hasOptions: true, value: 'number' }]
  if (name !== '$number') return []
  const [format] = argument as StepArguments['$number']
  return [{ format, hasOptions: true, value: 'number' }]
}

/** Equal uses count once, since each is tried on every locale and region. */
function distinct(uses: FormatUse[]): FormatUse[] {
  return [...new Map(uses.map((use) => [JSON.stringify(use), use])).values()]
}

export function chooseParts(bundles: readonly Bundle[], code: KnownCode): ChosenParts {
  const { instructions, hasSuffixes } = contentsOf(bundles)
  const runners = runnersOf(instructions)
  const steps = instructions.flatMap(stepsOf)
  const needs = new Set(bundles.flatMap((bundle) => bundle.needs ?? []))
  const escapes = bundles.some((bundle) => bundle.escapes)

  const helpers: ChosenParts['helpers'] = { toString: 'toText', valueOf: 'toText' }
  for (const name of HELPERS) if (code.mentions(name)) helpers[name] = name
  // A message that is given to an HTML message as an argument is asked for its own HTML.
  if (runners[VARIANTS] || runners[EXTRA] || escapes) helpers.$html = '$html'
  // JSON.stringify and Response.json ask for this unseen.
  if (['toJSON', 'stringify', '.json('].some(code.mentions)) helpers.toJSON = 'toJSON'
  if (!helpers.$parts) delete runners[ELEMENT]

  const uses = [...code.formatUses, ...steps.flatMap(formatUseOf)]
  // Any placeholder may be given a number or a date.
  if (runners[VALUE] || helpers.$or) uses.push({})
  if (runners[EXTRA]) uses.push({ format: null })
  const locales = bundles.flatMap((bundle) => Object.values(bundle.locales))

  const ownSteps = Object.entries(STEPS).filter(([own]) => steps.some(([name]) => name === own))
  return {
    instructions: runners,
    steps: Object.fromEntries(ownSteps),
    helpers,
    formats: formatsUsed(distinct(uses), locales),
    variantOf: hasSuffixes ? 'contextVariant' : undefined,
    showMiss: escapes || bundles.some(({ missMarks }) => missMarks) ? 'filteredMiss' : undefined,
    needs,
  }
}
