import type { Model } from '../model/model.js'
import {
  addNeeds,
  addSelector,
  addVariable,
  compareVariables,
  mayBePercentage,
  type Needs,
  needsOf,
  noNeeds,
} from '../model/needs.js'
import { isBroken, type Node, nodeAt, textsOf } from '../model/node.js'
import { referencesIn, richElementsOf } from '../model/parts.js'

/** What a call must give so that the message is whole in every locale. */
export interface CallNeeds extends Needs {
  /** The selectors of the source. Those of translations alone have a fallback, so are optional. */
  required: Set<string>
  /** The variables of translations that a call may do without. */
  spare: Set<string>
  /** That of the source's file. */
  syntax: string
  /** What translations add, for the doc comment. */
  notes: string[]
}

export function needsInAllLocales(node: Node, model: Model): CallNeeds {
  const source = needsOf(node, model.source, model)
  const { syntax } = node.reader
  const required = new Set(source.selectors.keys())
  // A call without a context gets the bare key, and under other syntaxes `_male` may be a mere word.
  if (syntax !== 'i18next' || source.selectors.get('context')?.has('other')) {
    required.delete('context')
  }
  const all: CallNeeds = {
    ...addNeeds(noNeeds(), source),
    required,
    spare: new Set(),
    syntax,
    notes: [],
  }
  for (const tag of textsOf(node).flatMap(richElementsOf)) all.elements.add(tag)
  const refers = referencesIn(textsOf(node)).length > 0

  for (const target of model.targets) {
    const translated = nodeAt(target.root, node.keys)
    if (translated && (translated.shape !== 'message' || isBroken(translated))) continue
    // An untranslated message still reaches this locale's messages through its references.
    if (!translated && !refers) continue
    const needs = needsOf(translated ?? node, target, model)
    const { added, dropped } = compareVariables(source, needs)
    for (const [tag, keys] of needs.selectors) addSelector(all, tag, keys)
    all.isOpen ||= needs.isOpen || needs.customTags.size > 0
    for (const [name, variable] of needs.variables) {
      // vue-i18n's `{count}` is not filled by a call that names the count `n`.
      const isForN =
        name === 'count' && source.variables.get('n')?.isCount && source.selectors.has('pl')
      if (source.variables.has(name) || isForN) addVariable(all, name, variable)
    }
    // One name in place of another is a translator's slip, which `check` reports.
    for (const [name, variable] of dropped.length ? [] : added) {
      const onlySelects = variable.keys && variable.uses.size === 1
      if (!mayBePercentage(variable) && !onlySelects) all.spare.delete(name)
      else if (!all.variables.has(name)) all.spare.add(name)
      addVariable(all, name, variable)
      all.notes.push(`${target.code} also uses ${variable.source}.`)
    }
  }
  return all
}
