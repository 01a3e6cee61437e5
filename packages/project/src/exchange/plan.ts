import type { RatedFinding } from '../checks/severity.js'
import { idOf, parseId } from '../model/id.js'
import type { Node } from '../model/node.js'
import type { Delivery } from '../store/prepare.js'
import type { Unit } from './document.js'
import { type Form, type ReviewContext, review } from './review.js'

/** What one locale's units come to. */
export interface ImportPlan extends Delivery {
  skipped: RatedFinding[]
}

/** No real message is nested deeper. */
const MAX_STEPS = 50

export function planImport(
  units: Unit[],
  settings: Omit<ReviewContext, 'skip' | 'isLost'>,
): ImportPlan {
  const { model, target } = settings
  const plan: ImportPlan = { target, changes: [], origins: new Map(), skipped: [] }
  const skip = ({ id, position }: Unit, code: string, reason: string) => {
    const message = `${id} was not imported: ${reason}`
    plan.skipped.push({ severity: 'warning', code, message, locale: target.code, ...position })
  }

  const translated = [...target.messages.values()].filter(({ id }) => model.source.messages.has(id))
  const translatedFiles = new Set(translated.map(({ keys }) => model.source.fileOf(keys)))
  const isLost = ({ keys }: Node) => !translatedFiles.has(model.source.fileOf(keys))

  const byMessage = new Map<string, Form[]>()
  for (const unit of units) {
    const { keys, steps, length } = parseId(unit.id)
    const id = idOf(keys)
    if (length === unit.id.length && steps.length < MAX_STEPS && model.source.messages.has(id)) {
      if (!byMessage.has(id)) byMessage.set(id, [])
      byMessage.get(id)?.push({ ...unit, steps })
    } else if (unit.target) skip(unit, 'UNKNOWN_KEY', `${model.source.code} has no such key.`)
  }

  for (const original of model.source.messages.values()) {
    const forms = byMessage.get(original.id)
    const { change, origin } = forms ? review(original, forms, { ...settings, skip, isLost }) : {}
    if (change) plan.changes.push(change)
    if (origin) plan.origins.set(original.id, origin)
  }
  return plan
}
