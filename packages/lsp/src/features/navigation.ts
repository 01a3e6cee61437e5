import type { Naming } from '@t18n/build/scanner/namings/naming.js'
import { type KeyRange, keyRange } from '@t18n/project/model/key-ranges.js'
import type { Language } from '@t18n/project/model/language.js'
import { nodeAt } from '@t18n/project/model/node.js'
import type { DefinitionParams, Location, ReferenceParams } from 'vscode-languageserver'
import type { Session } from '../worker/session.js'
import { keysAtCursor, wholeAt } from './cursor.js'
import { referencesInTexts } from './references-in-texts.js'

/** Leads to the key in the source language, and from there to its translations. */
export async function definition(
  session: Session,
  params: DefinitionParams,
): Promise<Location[] | undefined> {
  const found = await keysAtCursor(session, params)
  const locations = found.flatMap(({ keys, language }) => {
    const { source, targets, known } = session.project.model
    // One language's plural form may be unknown to another.
    const whole = wholeAt(known, keys)?.keys ?? keys
    return rangesOf(whole, language === source ? targets : [source], session)
  })
  return locations.length ? locations : undefined
}

export async function references(
  session: Session,
  params: ReferenceParams,
): Promise<Location[] | undefined> {
  const found = await keysAtCursor(session, params)
  if (!found.length) return
  const { source, targets, known } = session.project.model
  const namings = await session.namings()
  return found.flatMap((key) => {
    const keys = key.language ? (wholeAt(known, key.keys)?.keys ?? key.keys) : key.keys
    const inCode = (namings?.of(keys) ?? [])
      .sort(byFile)
      .flatMap(({ span, isSure }) =>
        span && isSure && !span.module.isBuilt
          ? session.view(span.module.file).locationOf(span)
          : [],
      )
    const inTexts = referencesInTexts(session)
      .filter((reference) => keys.every((key, at) => key === reference.keys[at]))
      .map(({ view, span }) => view.locationOf(span))
    const languages = params.context?.includeDeclaration ? [source, ...targets] : []
    return [...rangesOf(keys, languages, session), ...inTexts, ...inCode]
  })
}

const byFile = (a: Naming, b: Naming) => fileOf(a).localeCompare(fileOf(b))
const fileOf = ({ span, site }: Naming) => (span ?? site).module.file

function rangesOf(keys: readonly string[], languages: Language[], session: Session): Location[] {
  const { known } = session.project.model
  // The source may have a key only as the stem of i18next's contexts.
  const has = ({ root, reader }: Language) =>
    nodeAt(root, keys) || nodeAt(known, keys)?.reader === reader
  const locationOf = (range: KeyRange) => {
    const view = session.view(range.file)
    return view.locationOf(view.spanOfKey(range))
  }
  return languages
    .filter(has)
    .flatMap((language) => keyRange(language, keys) ?? [])
    .map(locationOf)
}
