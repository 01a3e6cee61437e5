import type { Argument, Part, Reference } from '@t18n/core/messages/tree.js'
import { isByBars } from './choices.js'
import { selectionsOf, tagsIn } from './forms.js'
import { stepsId } from './id.js'
import type { Language } from './language.js'
import type { Model } from './model.js'
import { type Node, textsOf } from './node.js'
import { elementsOf, partsOf } from './parts.js'
import { referredTo } from './references.js'
import { isCustomTag, PLURAL_TAGS, SELECTOR_TAGS } from './tags.js'
import type { Text } from './text.js'

/** An argument that a message prints, or chooses a form by. */
export interface Variable extends Pick<Argument, 'position' | 'either' | 'anyCase'> {
  /** As it is first written, such as `%{name|upper}`. */
  source: string
  /** What decides its type at each use: the first pipe, `''` for none, or a `:kind` of work. */
  uses: Set<string>
  isShown: boolean
  /** It is another name for the call's count, as `%1` and `%{count}` are in a plural. */
  isCount?: boolean
  /** A call with a bare number fills every use of it. */
  takesNumber?: boolean
  /** The forms that it selects. */
  keys?: Set<string>
}

/** What a message reads from the arguments of a call, by itself and through its references. */
export interface Needs {
  /** By name or position. */
  variables: Map<string, Variable>
  /** By built-in selector tag, the keys of its forms. Ordinals are under `pl`. */
  selectors: Map<string, Set<string>>
  customTags: Set<string>
  /** The names of its elements. */
  elements: Set<string>
  /** It may read any argument: it calls a function of the application's, or does not parse. */
  isOpen: boolean
}

export function noNeeds(): Needs {
  return {
    variables: new Map(),
    selectors: new Map(),
    customTags: new Set(),
    elements: new Set(),
    isOpen: false,
  }
}

export function addVariable({ variables }: Needs, name: string, variable: Variable): void {
  const known = variables.get(name) ?? { ...variable, uses: new Set(), keys: undefined }
  variables.set(name, known)
  if (variable.isShown && !known.isShown) known.source = variable.source
  known.isShown ||= variable.isShown
  known.isCount &&= variable.isCount
  known.takesNumber &&= variable.takesNumber
  for (const use of variable.uses) known.uses.add(use)
  for (const key of variable.keys ?? []) known.keys = (known.keys ?? new Set()).add(key)
}

export function addSelector({ selectors }: Needs, tag: string, keys: Iterable<string>): void {
  const known = selectors.get(tag) ?? new Set()
  selectors.set(tag, known)
  for (const key of keys) known.add(key)
}

export function addNeeds(needs: Needs, other: Needs): Needs {
  for (const [name, variable] of other.variables) addVariable(needs, name, variable)
  for (const [tag, keys] of other.selectors) addSelector(needs, tag, keys)
  for (const tag of other.customTags) needs.customTags.add(tag)
  for (const tag of other.elements) needs.elements.add(tag)
  needs.isOpen ||= other.isOpen
  return needs
}

const MAX_FOLLOWED = 500

/** A message's needs, and those of each of its texts by `stepsId`. */
export function needsOf(node: Node, language: Language, model: Model) {
  // Each message is followed once, which ends circles and keeps doubling references linear.
  const followed = new Map<Node, Needs>([[node, noNeeds()]])

  function collect(from: Node): Needs & { byText: Map<string, Needs> } {
    const needs = Object.assign(noNeeds(), { byText: new Map<string, Needs>() })
    for (const { tag, forms } of selectionsOf(from.value)) {
      if (!SELECTOR_TAGS.has(tag)) continue
      addSelector(needs, PLURAL_TAGS.has(tag) ? 'pl' : tag, Object.keys(forms))
    }
    for (const text of textsOf(from)) {
      const own = noNeeds()
      own.isOpen = !!text.error
      for (const tag of elementsOf(text)) own.elements.add(tag)
      const references = new Map<string, Reference>()
      for (const tag of tagsIn(text.steps)) {
        if (isCustomTag(tag, model.pipeline)) own.customTags.add(tag)
      }
      for (const part of partsOf(text.message)) {
        if (part.type === 'reference') references.set(part.source, part)
        else addPart(own, part, text)
      }
      for (const reference of references.values()) passOn(follow(reference, from), reference, own)
      needs.byText.set(stepsId(text.steps), own)
      addNeeds(needs, own)
    }
    return needs
  }

  function follow(reference: Reference, from: Node): Needs {
    const target = referredTo(reference, from, language, model)
    if (target && !followed.has(target) && followed.size < MAX_FOLLOWED) {
      followed.set(target, noNeeds())
      followed.set(target, collect(target))
    }
    return (target && followed.get(target)) ?? noNeeds()
  }

  return collect(node)
}

function addPart(needs: Needs, part: Part, text: Text): void {
  const add = (argument: Argument, use: string, rest: Partial<Variable>) => {
    const { name, position, either, anyCase, count } = argument
    addVariable(needs, anyCase ? name.toLowerCase() : name, {
      source: `{${name}}`,
      uses: new Set([use]),
      isShown: false,
      // ICU's only argument has a position too, but that is lost when a translation gains another.
      ...(/^\d+$/.test(name) && { position, either }),
      anyCase,
      // In ICU a call may name its count, and then no other name stands for it.
      isCount: count && (text.syntax !== 'icu' || name === 'count'),
      takesNumber: count || position === 0,
      ...rest,
    })
  }
  if (part.type === 'function') needs.isOpen = true
  else if (part.type === 'select')
    add(part.of, ':select', { keys: new Set(Object.keys(part.forms)) })
  else if (part.type === 'plural') {
    if (part.of && !isByBars(text)) add(part.of, ':plural', {})
    else addSelector(needs, 'pl', [])
  } else if (part.type === 'variable') {
    const { source, pipes = [], intl } = part
    const [{ name = '', argument = 's' } = {}] = pipes
    const pipe = name === 'sprintf' && !/[csp]$/.test(argument) ? ':NumberFormat' : name
    add(part, intl ? `:${intl.kind}` : pipe, { isShown: true, ...(source !== '#' && { source }) })
    if (pipes.some((each) => each.name === 'currency' && each.argument === undefined)) {
      add({ name: 'currency' }, ':currency', { source: `the currency of ${source}` })
    }
  }
}

/** The arguments by which the selectors choose. */
const CHOOSER: Record<string, string> = { pl: 'count', gender: 'gender', context: 'context' }

/** Adds what a referred message needs, less what the reference itself gives it. */
function passOn(referred: Needs, { given, source, pipes }: Reference, needs: Needs): void {
  const own = new Map(given)
  for (const [name, value] of own) {
    if (typeof value !== 'object') continue
    const isCount = name === 'count' && referred.selectors.has('pl')
    const uses = isCount ? ['pluralize'] : (referred.variables.get(name)?.uses ?? [''])
    const variable = { source, uses: new Set(uses), isShown: true }
    addVariable(needs, value.name, { ...variable, isCount: value.name === 'count' })
  }
  for (const [name, variable] of referred.variables) {
    if (own.has(variable.isCount ? 'count' : name)) continue
    const { position } = variable
    if (!own.size || position === undefined) addVariable(needs, name, variable)
    else {
      // Own arguments come first, and move the caller's up by one.
      const moved = { ...variable, position: position ? position - 1 : undefined }
      addVariable(needs, String(position || 'count'), { ...moved, isCount: position < 2 })
    }
  }
  const selectors = [...referred.selectors].filter(([tag]) => !own.has(CHOOSER[tag] ?? ''))
  // A pipe works on text, and takes the elements out.
  const elements = pipes ? new Set<string>() : referred.elements
  addNeeds(needs, { ...referred, variables: new Map(), selectors: new Map(selectors), elements })
}

/** The variables that only the target takes, and those that only the source shows. */
export function compareVariables(source: Needs, target: Needs) {
  const isCounted =
    source.selectors.has('pl') || target.selectors.has('pl') || source.variables.has('count')
  const showsCount = ({ variables }: Needs) =>
    isCounted && [...variables.values()].some(({ isCount, isShown }) => isCount && isShown)
  const hasCount = source.selectors.has('pl') || showsCount(source)
  const keepsCount = showsCount(target)
  return {
    added: [...target.variables].filter(
      ([name, { isCount }]) => !source.variables.has(name) && !(isCount && hasCount),
    ),
    dropped: [...source.variables].filter(
      ([name, { isCount, isShown }]) =>
        isShown && !target.variables.get(name)?.isShown && !(isCount && keepsCount),
    ),
  }
}

/** Turkish and Basque write the sign first, so their `%1` may be one per cent. */
export function mayBePercentage({ source }: Variable): boolean {
  return /^%\d+$/.test(source)
}
