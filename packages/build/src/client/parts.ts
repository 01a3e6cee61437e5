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
import type { Of } from '@t18n/core/client/call.js'
import type * as exported from '@t18n/core/client/parts.js'
import { contentsOf } from './contents.js'
import { type FormatsUsed, type FormatUse, formatsUsed } from './format-kinds.js'

type PartName = keyof typeof exported

/** What a build knows of the code that will get the client. */
export interface KnownCode {
  /** Whether any module has a text. It errs towards yes. */
  mentions(text: string): boolean
  /** Whether it may look at the keys of a branch. */
  listsKeys: boolean
  /** Whether it calls `t` with a path, or works out a key. */
  hasPaths: boolean
  /** Whether it names a key that no locale has, or a form of a plural. */
  hasMisses: boolean
  /** The calls of `l`. */
  formatUses: readonly FormatUse[]
}

/** Code that may do anything. */
export const ANY_CODE: KnownCode = {
  mentions: () => true,
  listsKeys: true,
  hasPaths: true,
  hasMisses: true,
  formatUses: [{ format: null }],
}

export interface ChosenParts {
  instructions: Record<number, PartName>
  steps: Record<string, PartName>
  helpers: Record<string, PartName>
  formats: FormatsUsed
  /** Those that stand in `Parts` under their own name. */
  others: PartName[]
  /** How the messages of a lazy chunk join the others. */
  merge: 'addKeys' | 'addKeysInOrder'
  /** Whether the forms of a plural may be read as keys of their own. */
  readsForms: boolean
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

/** Code that reads a name of `PROBED` has one of these texts. */
const PROBES = 'pipe getReader getter setter asymmetricMatch nodeType _isMock __esM __v_ @@'.split(
  ' ',
)

const PLAIN_FORM = /^(zero|one|two|few|many|other|=\d+)$/

function chooserOf([, , forms, aliases, chooser, rule]: Of<typeof CHOICE>): PartName {
  if (rule === 'namedFirst') return 'choice'
  if (!Array.isArray(chooser)) return 'select'
  const [, offset] = chooser
  const names = Object.keys(forms)
  const isPlain = names.includes('other') && names.every((name) => PLAIN_FORM.test(name))
  return isPlain && !offset && !Object.keys(aliases).length ? 'plainPlural' : 'plural'
}

/** The least part that does the work of two for one kind of instruction. */
function widerOf(first: PartName, second: PartName): PartName {
  const both = new Set([first, second])
  if (both.size === 1) return first
  if (both.has('variable')) return 'pipedValue'
  return both.has('plainPlural') && both.has('plural') ? 'plural' : 'choice'
}

/** The least part that runs an instruction. */
function runnerOf(instruction: Instruction): PartName {
  switch (instruction[0]) {
    case SEQUENCE:
      return 'sequence'
    case VALUE:
      return instruction[3] ? 'pipedValue' : 'variable'
    case CHOICE:
      return chooserOf(instruction)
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
    runners[kind] = widerOf(runners[kind] ?? runner, runner)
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
  const { instructions, names, hasLists, hasGaps } = contentsOf(bundles)
  const runners = runnersOf(instructions)
  const steps = instructions.flatMap(stepsOf)
  const needs = new Set(bundles.flatMap((bundle) => bundle.needs ?? []))
  const escapes = bundles.some((bundle) => bundle.escapes)

  const helpers: ChosenParts['helpers'] = {}
  for (const name of ['toString', 'valueOf']) helpers[name] = 'toText'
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

  const inNames = (sign: string): boolean => [...names].some((name) => name.includes(sign))
  const refers = runners[REFERENCE] || runners[EXTRA] || runners[VALUE] === 'pipedValue'
  const mayMiss = code.hasMisses || code.hasPaths || code.listsKeys || hasGaps || !!refers
  const others: [PartName, boolean][] = [
    ['findByPath', code.hasPaths || code.listsKeys],
    ['findDotted', inNames('.')],
    ['contextVariant', inNames('_')],
    ['listNode', hasLists],
    // A pipe tells a message among its arguments by `in`.
    ['listing', code.listsKeys || needs.size > 0],
    ['PROBED', PROBES.some(code.mentions)],
    ['missingKey', mayMiss || escapes || code.mentions('onMissing')],
    ['askMissing', code.mentions('onMissing')],
    ['filteredMiss', escapes || bundles.some(({ missMarks }) => missMarks)],
  ]

  const seesOrder = code.listsKeys || helpers.$keys || helpers.$data
  const ownSteps = Object.entries(STEPS).filter(([own]) => steps.some(([name]) => name === own))
  return {
    instructions: runners,
    steps: Object.fromEntries(ownSteps),
    helpers,
    formats: formatsUsed(distinct(uses), locales),
    others: others.flatMap(([name, isNeeded]) => (isNeeded ? name : [])),
    merge: seesOrder || names.has('__proto__') ? 'addKeysInOrder' : 'addKeys',
    readsForms: mayMiss || !!helpers.$keys,
    needs,
  }
}

function namesIn({ instructions, steps, helpers, formats, others, needs }: ChosenParts): string[] {
  const parts = [instructions, steps, helpers].flatMap((group) => Object.values(group))
  return [...parts, ...formats.kinds, ...others, ...needs]
}

/** Whether one choice has every part and extra of another. */
export function covers(chosen: ChosenParts, other: ChosenParts): boolean {
  const names = new Set(namesIn(chosen))
  return namesIn(other).every((name) => names.has(name))
}
