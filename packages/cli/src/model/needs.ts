import type { Tree } from '@t18n/core'
import type { Placeholder } from '@t18n/core/messages/parser.js'
import { selectionsOf, tagsOf } from './forms.js'
import type { Language } from './language.js'
import type { Model } from './model.js'
import type { Node } from './node.js'
import { ownArguments, placeholdersOf, referredTo } from './placeholders.js'
import { isCustomTag, PLURAL_TAGS, SELECTOR_TAGS } from './tags.js'

/** An argument that a message prints. */
export interface Variable {
  /** As it is first written, such as `%{name|upper}`. */
  source: string
  /** The first pipe of each use, which decides what it may be given; `''` for none. */
  pipes: Set<string>
  anyCase?: boolean
}

/** What a message reads from the arguments of a call, by itself and through its references. */
export interface Needs {
  /** By name or position. */
  variables: Map<string, Variable>
  /** By built-in selector tag, the keys of its forms. Ordinals are under `pl`. */
  selectors: Map<string, Set<string>>
  customTags: Set<string>
  /** It calls a function of the application's, which may read any argument. */
  callsFunction: boolean
}

function noNeeds(): Needs {
  return { variables: new Map(), selectors: new Map(), customTags: new Set(), callsFunction: false }
}

export function addVariable(needs: Needs, name: string, variable: Variable): void {
  const known = needs.variables.get(name) ?? variable
  needs.variables.set(name, { ...known, pipes: new Set([...known.pipes, ...variable.pipes]) })
}

export function addSelector(needs: Needs, tag: string, keys: Iterable<string>): void {
  needs.selectors.set(tag, new Set([...(needs.selectors.get(tag) ?? []), ...keys]))
}

/** In a plural, `%1` and `%{count}` both print the count. */
export function isCountName(name: string): boolean {
  return name === '1' || name === 'count'
}

/** @param value The part of the message to look at; by default, all of it. */
export function needsOf(node: Node, language: Language, model: Model, value: Tree = node.value) {
  const { pipeline } = model
  // Each message is followed once, which ends circles and keeps doubling references linear.
  const followed = new Map<Node, Needs>([[node, noNeeds()]])

  function collect(from: Node, tree: Tree): Needs {
    const needs = noNeeds()
    for (const tag of tagsOf(tree)) if (isCustomTag(tag, pipeline)) needs.customTags.add(tag)
    for (const { tag, forms } of selectionsOf(tree)) {
      if (!SELECTOR_TAGS.has(tag)) continue
      addSelector(needs, PLURAL_TAGS.has(tag) ? 'pl' : tag, Object.keys(forms))
    }
    for (const placeholder of placeholdersOf(tree, pipeline)) {
      const { kind, name, source, pipes, anyCase } = placeholder
      if (kind === 'function') needs.callsFunction = true
      else if (kind === 'reference') follow(placeholder, from, needs)
      else {
        const variable = { source, anyCase, pipes: new Set([pipes[0]?.name ?? '']) }
        addVariable(needs, anyCase ? name.toLowerCase() : name, variable)
      }
    }
    return needs
  }

  function follow(reference: Placeholder, from: Node, needs: Needs): void {
    const target = referredTo(reference.name, from, language, model)
    if (!target) return
    if (!followed.has(target) && followed.size < MAX_FOLLOWED) {
      followed.set(target, noNeeds())
      followed.set(target, collect(target, target.value))
    }
    passOn(followed.get(target) ?? noNeeds(), reference, needs)
  }

  return collect(node, value)
}

const MAX_FOLLOWED = 500

/** The arguments by which the selectors choose. */
const CHOOSER: Record<string, string> = { pl: 'count', gender: 'gender', context: 'context' }

/** Adds what a referred message needs, less what the reference itself gives it. */
function passOn(referred: Needs, reference: Placeholder, needs: Needs): void {
  const own = ownArguments(reference)
  for (const [name, word] of own) {
    const isCount = name === 'count' && referred.selectors.has('pl')
    const pipes = isCount ? ['pluralize'] : (referred.variables.get(name)?.pipes ?? [''])
    if (word) addVariable(needs, word, { source: reference.source, pipes: new Set(pipes) })
  }
  for (const [name, variable] of referred.variables) {
    if (own.has(name === '1' ? 'count' : name)) continue
    // Own arguments come first, and move the caller's up by one.
    const moved = own.size && /^\d+$/.test(name) ? String(Number(name) - 1 || 'count') : name
    addVariable(needs, moved, variable)
  }
  for (const [tag, keys] of referred.selectors) {
    if (!own.has(CHOOSER[tag] ?? '')) addSelector(needs, tag, keys)
  }
  for (const tag of referred.customTags) needs.customTags.add(tag)
  needs.callsFunction ||= referred.callsFunction
}

/** The variables that one side prints and the other does not. */
export function compareVariables(source: Needs, target: Needs) {
  const isCounted =
    source.selectors.has('pl') || target.selectors.has('pl') || source.variables.has('count')
  const has = ({ variables }: Needs, name: string) =>
    variables.has(name) ||
    (isCounted && isCountName(name) && (variables.has('1') || variables.has('count')))
  const isGiven = (name: string) => isCountName(name) && source.selectors.has('pl')
  return {
    added: [...target.variables].filter(([name]) => !has(source, name) && !isGiven(name)),
    dropped: [...source.variables].filter(([name]) => !has(target, name)),
  }
}
