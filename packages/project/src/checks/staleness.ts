import { counted } from '../io/describe.js'
import { describeText } from '../lock/record.js'
import { allTranslations, type CheckInput, type Finding, findingAt } from './finding.js'

export function* checkStaleness({ model, lock }: CheckInput): Generator<Finding> {
  if (!lock) return
  // A whole locale may be marked, and a finding costs a search for its line.
  const reportsMarks = (model.translations.settings.rules?.MACHINE_TRANSLATION ?? 'off') !== 'off'
  const unrecorded = new Map<string, number>()
  for (const [language, node, original] of allTranslations(model)) {
    const { code } = language
    const { state, madeFor, mark } = lock.statusOf(code, node, original)
    if (state === 'unrecorded') unrecorded.set(code, (unrecorded.get(code) ?? 0) + 1)
    if (mark && reportsMarks) {
      const message = `${node.id} is ${mark === 'mixed' ? 'in part ' : ''}a machine's translation. Correct it, or keep it with t18n lock --accept.`
      yield findingAt(language, node, 'MACHINE_TRANSLATION', message)
    }
    if (state !== 'stale') continue
    const message =
      `${node.id} was translated when ${model.source.code} said ${describeText(madeFor, original)}. ` +
      `${mark === 'machine' ? 'Run t18n translate' : 'Update it'}, or keep it with t18n lock --accept.`
    yield findingAt(language, node, 'STALE_TRANSLATION', message)
  }
  for (const [locale, count] of unrecorded) {
    const message = `The lock file lacks ${counted(count, `new or edited ${locale} translation`)}. Run t18n lock.`
    yield { code: 'LOCK_OUTDATED', message, locale, file: lock.path, line: 1, column: 1 }
  }
  if (lock.conflictLine) {
    const message = 'The lock file has a merge conflict. Run t18n lock, which resolves it.'
    yield { code: 'LOCK_OUTDATED', message, file: lock.path, line: lock.conflictLine, column: 1 }
  }
}
