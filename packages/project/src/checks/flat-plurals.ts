import { isByBars, pluralsOf } from '../model/choices.js'
import { isFlatPlural } from '../model/flat-plural.js'
import { compareForms, everydayCounts } from '../model/plural.js'
import { eachTranslation } from './each-message.js'
import { findingAt } from './finding.js'

/** Finds a plural that was translated as one text, in a language that has several forms. */
export const checkFlatPlurals = eachTranslation(function* (node, original, language, model) {
  if (!isFlatPlural(node, original)) return
  const forms = pluralsOf(original).some(({ text }) => isByBars(text))
    ? 'for one and for more, with | between them'
    : [...everydayCounts(language.code).keys()].sort(compareForms).join(', ')
  const message =
    `${node.id} is a plural in ${model.source.code}, but has one text for all counts here. ` +
    `Give it the forms ${forms}.`
  yield findingAt(language, node, 'MISSING_PLURAL_FORM', message)
})
