import type { Part } from '@t18n/core/messages/tree.js'
import { blanksOf } from '../model/blank.js'
import { type Step, stepsId } from '../model/id.js'
import type { Language } from '../model/language.js'
import type { Model } from '../model/model.js'
import { compareVariables, mayBePercentage, needsOf } from '../model/needs.js'
import { isBroken, type Node, textsOf } from '../model/node.js'
import { partsOf } from '../model/parts.js'
import type { Text } from '../model/text.js'
import { eachTranslation } from './each-message.js'
import { findingAt } from './finding.js'
import { needlessIn, omissionsOf } from './omissions.js'

/** A finding names so many placeholders or tags, however many a message has. */
const MAX_LISTED = 10

function listed(items: readonly string[], joiner = ', '): string {
  return [...items.slice(0, MAX_LISTED), ...(items.length > MAX_LISTED ? ['…'] : [])].join(joiner)
}

/** Compares the placeholders and the elements of each translation with those of its source. */
export const checkPlaceholders = eachTranslation(function* (node, original, language, model) {
  if (isBroken(node) || isBroken(original) || isPlainlyAlike(node, original)) return
  yield* compare(node, original, language, model)
})

/** The most variables that are compared one by one. */
const MAX_PLAIN_PARTS = 16

/** Whether every text of both has the same variables, and nothing else. Most translations are so. */
function isPlainlyAlike(node: Node, original: Node): boolean {
  const [first] = textsOf(original)
  const expected = first ? partsOf(first.message) : []
  const isAmong = (parts: Part[]) => (part: Part) =>
    part.type === 'variable' &&
    parts.some((other) => other.type === 'variable' && other.source === part.source)
  function isAlike({ message, html, syntax }: Text): boolean {
    const parts = partsOf(message)
    if (html || syntax !== first?.syntax || parts.length > MAX_PLAIN_PARTS) return false
    return parts.every(isAmong(expected)) && expected.every(isAmong(parts))
  }
  return textsOf(original).every(isAlike) && textsOf(node).every(isAlike)
}

function* compare(node: Node, original: Node, language: Language, model: Model) {
  const { source } = model
  const expected = needsOf(original, source, model)
  const actual = needsOf(node, language, model)
  const needless = needlessIn(language.code, original)
  const { added, dropped: absent } = compareVariables(expected, actual)
  const dropped = absent.filter(([name]) => !needless.has(name))
  const spell = (name: string) =>
    source.spell(original, expected.variables.get(name)?.source ?? name)
  const droppedSources = dropped.map(([name]) => spell(name))

  const places = new Map<string, Step[]>()
  for (const { steps } of added.length ? textsOf(node).toReversed() : []) {
    for (const [name] of actual.byText.get(stepsId(steps))?.variables ?? []) places.set(name, steps)
  }
  for (const [name, variable] of added) {
    const written = language.spell(node, variable.source)
    const hint = dropped.length
      ? `Did you mean ${listed(droppedSources, ' or ')}?`
      : 'Remove it, or make sure that callers pass it.'
    const percentage = mayBePercentage(variable) ? ` For a percentage, write %${written}.` : ''
    const message = `${node.id} uses ${written}, which ${source.code} does not. ${hint}${percentage}`
    yield findingAt(language, node, 'UNKNOWN_PLACEHOLDER', message, places.get(name))
  }
  // A blank has a finding of its own.
  if (blanksOf(node, original, model.translations.settings.empty).length) return

  // A function may print any argument.
  const judgesVariables = !added.length && !actual.isOpen
  if (judgesVariables && dropped.length) {
    const message = `${node.id} leaves out ${listed(droppedSources)}, which ${source.code} shows.`
    yield findingAt(language, node, 'MISSING_PLACEHOLDER', message)
  }

  // So has HTML in one locale and plain text in another.
  const isHtml = (each: Node) => textsOf(each).some(({ html }) => html)
  const judgesTags = isHtml(node) === isHtml(original)
  const difference = describeDifference(expected.elements, actual.elements, needless)
  if (judgesTags && difference) {
    const message = `The tags of ${node.id} differ from those in ${source.code}: ${difference}. Write the same tags, each with its end.`
    yield findingAt(language, node, 'TAG_MISMATCH', message)
  }

  const omissions = omissionsOf({ node, needs: actual }, { node: original, needs: expected })
  for (const { form, steps, names } of omissions) {
    const variables = names.filter((name) => expected.variables.has(name))
    const tags = names.filter((name) => !expected.variables.has(name))
    const finding = (code: string, list: string[]) => {
      const message = `${form} of ${node.id} leaves out ${listed(list)}, which ${source.code} shows.`
      return findingAt(language, node, code, message, steps)
    }
    if (variables.length && judgesVariables && !dropped.length) {
      yield finding('MISSING_PLACEHOLDER', variables.map(spell))
    }
    if (tags.length && judgesTags && !difference) yield finding('TAG_MISMATCH', tags)
  }
}

/** `it lacks <b> and adds <i>`, or nothing. */
function describeDifference(
  expected: Set<string>,
  actual: Set<string>,
  needless: Set<string>,
): string {
  const only = (tags: Set<string>, others: Set<string>) =>
    [...tags].filter((tag) => !others.has(tag)).map((tag) => `<${tag}>`)
  const lacking = only(expected, actual).filter((tag) => !needless.has(tag))
  const added = only(actual, expected)
  const parts = [
    lacking.length && `lacks ${listed(lacking)}`,
    added.length && `adds ${listed(added)}`,
  ]
  return parts.some(Boolean) ? `it ${parts.filter(Boolean).join(' and ')}` : ''
}
