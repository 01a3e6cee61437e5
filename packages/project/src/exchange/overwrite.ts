import { statSync } from 'node:fs'
import { T18nError } from '@t18n/core'
import { normalizeLocale } from '@t18n/locales'
import { formsOf } from '../lock/record.js'
import { idOf, parseId, stepsId } from '../model/id.js'
import type { Language } from '../model/language.js'
import type { Model } from '../model/model.js'
import { baseOf, type ExchangeDocument, type Unit } from './document.js'
import { readDocuments } from './read.js'

const REMEDY = 'give another --out, or add --force to replace it'

/** Throws if a file that an export would replace has text that is nowhere else. */
export function checkReplaceable(file: string, locale: string, model: Model): void {
  const stats = statSync(file, { throwIfNoEntry: false })
  if (!stats?.isFile() || !stats.size) return
  let documents: ExchangeDocument[]
  try {
    documents = readDocuments(file)
  } catch (cause) {
    if (!(cause instanceof T18nError)) throw cause
    const message = `This file is there already, and cannot be read as an export. Move it, ${REMEDY}.`
    throw new T18nError('FILE_EXISTS', message, { file, cause })
  }
  for (const document of documents) {
    const target = model.target(normalizeLocale(document.locale ?? '') ?? locale)
    const known = new Map<string, Texts>()
    const unit = document.units.find((each) => isPending(each, model, textsOf(each, target, known)))
    if (!unit) continue
    const message = `The translation of ${unit.id} here has not been imported. Import the file, ${REMEDY}.`
    throw new T18nError('FILE_EXISTS', message, unit.position)
  }
}

/** A message's texts in the catalog: by form, and as a set. */
type Texts = [Map<string, string>, Set<string>]

/** @param known By message, since one message may have many units. */
function textsOf(unit: Unit, language: Language, known: Map<string, Texts>): Texts {
  const id = idOf(parseId(unit.id).keys)
  if (!known.has(id)) {
    const forms = formsOf(language.messages.get(id)?.value)
    known.set(id, [forms, new Set(forms.values())])
  }
  return known.get(id) as Texts
}

function isPending(unit: Unit, model: Model, [texts, all]: Texts): boolean {
  const { id, source, target, state, base } = unit
  const { keys, steps } = parseId(id)
  if (!target || (state === 'new' && target === source)) return false
  if (all.has(target)) return false
  if (base === undefined) return true
  if (base === baseOf(target) || !model.source.messages.has(idOf(keys))) return false
  // Where the catalog has moved on since the export, this is a text that it has had.
  return base === baseOf(texts.get(stepsId(steps)) ?? texts.get(''))
}
