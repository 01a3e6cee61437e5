// Takes keys out of every locale, the lock file and the config.
import { type DetailedScan, scanInDetail } from '@t18n/build/scanner/scan.js'
import { T18nError } from '@t18n/core'
import { idOf } from '../model/id.js'
import type { Model } from '../model/model.js'
import { findNode, nodeAt, textsOf } from '../model/node.js'
import { referencesIn } from '../model/parts.js'
import type { Project } from '../project.js'
import { familyOf, formSuffixes, keysIn } from './catalog/family.js'
import { removeKeys } from './catalog/files.js'
import { languagesOf, targetOf, unionOf } from './catalog/languages.js'
import { readBack, requireSameMessages } from './catalog/read-back.js'
import { contextCalls, doubtsAbout, inCodeOrder, unsureAt } from './code/doubts.js'
import { entriesInContexts, siteOf } from './code/rename.js'
import { removeFromConfig } from './config.js'
import { Draft } from './draft.js'
import { notFound } from './names.js'
import type { Path, Refactoring, Unsure } from './refactoring.js'
import { requireOwnKey } from './refusals.js'

const CODE = 'CANNOT_REMOVE'

/** Gives a test of whether some keys are at or below one of these. */
function coveredBy(paths: readonly Path[]): (keys: Path) => boolean {
  const ids = new Set(paths.map(idOf))
  return (keys) => keys.some((_, depth) => ids.has(idOf(keys.slice(0, depth + 1))))
}

/**
 * Removes keys and branches by name. Nothing is written.
 *
 * @param isForced Removes them even if the code or another message uses them.
 */
export async function removeNamed(
  project: Project,
  names: readonly Path[],
  isForced = false,
): Promise<Refactoring> {
  project.requireReadable()
  const { model } = project
  const union = unionOf(model)
  const paths = names.flatMap((keys) => {
    requireOwnKey(model, keys)
    // A context is a message apart, unless its key is nothing but contexts.
    const isWritten = [...languagesOf(model).values()].some(({ messages }) =>
      messages.has(idOf(keys)),
    )
    const family = familyOf(model, { from: keys, to: keys }, () => !isWritten).map(
      ({ from }) => from,
    )
    if (!family.some((each) => nodeAt(union, each))) throw notFound(model, keys)
    return isWritten ? [keys] : family
  })
  const application = await project.application()
  const scan = application && scanInDetail(application, union)
  const unsure = inCodeOrder([
    ...referencesTo(model, paths),
    ...(scan ? usesOf(model, scan, paths) : []),
  ])
  const broken = unsure.filter(({ isBroken }) => isBroken)
  if (broken.length && !isForced) {
    const remedy = 'Nothing was removed. Take this use out first, or give --force.'
    throw new AggregateError(
      broken.map(
        ({ reason, ...place }) => new T18nError('KEY_IN_USE', `${reason} ${remedy}`, place),
      ),
    )
  }
  return { ...removePaths(project, paths), unsure }
}

/** Removes messages with their plural forms, and branches, whoever uses them. */
export function removePaths(project: Project, given: readonly Path[]): Refactoring {
  const { model } = project
  const siblings = new Map<string, string[]>()
  const paths = given.flatMap((keys) => {
    const branch = keys.slice(0, -1)
    const suffixed =
      siblings.get(idOf(branch)) ?? [...keysIn(model, branch)].filter((key) => key.includes('_'))
    siblings.set(idOf(branch), suffixed)
    return [
      keys,
      ...formSuffixes(model, keys, suffixed).map((suffix) => keys.with(-1, keys.at(-1) + suffix)),
    ]
  })
  const isRemoved = coveredBy(paths)
  const draft = new Draft(project)
  removeKeys(draft, paths)
  const after = readBack(project.after(draft.edits()), CODE)
  requireSameMessages(model, after, { code: CODE, isRemoved })

  const messages = [...languagesOf(model).values()].flatMap(({ messages }) => [
    ...messages.values(),
  ])
  const removed = new Set(messages.filter(({ keys }) => isRemoved(keys)).map(({ id }) => id))
  const lock = project.lock?.copy()
  for (const path of lock ? given : []) lock?.drop(path)
  if (lock && String(lock) !== String(project.lock)) draft.set(lock.path, String(lock))
  removeFromConfig(
    draft,
    (name) => !!findNode(unionOf(model), name) && !findNode(unionOf(after), name),
  )
  const edits = draft.edits()
  return {
    edits,
    after: project.after(edits),
    unsure: [],
    notes: [...draft.notes],
    count: removed.size,
  }
}

/** The messages that stay, and refer to one that goes. */
function referencesTo(model: Model, paths: readonly Path[]): Unsure[] {
  const isRemoved = coveredBy(paths)
  return [...languagesOf(model).values()].flatMap((language) =>
    language.referring.flatMap((node) => {
      const targets = referencesIn(textsOf(node)).flatMap((each) => [
        targetOf(each, node, language, model) ?? [],
      ])
      const target = isRemoved(node.keys) ? undefined : targets.find(isRemoved)
      if (!target) return []
      const { file = '', line = 1, column = 1 } = language.locate(node.keys)
      return { file, line, column, reason: `${node.id} refers to ${idOf(target)}.`, isBroken: true }
    }),
  )
}

function usesOf(model: Model, scan: DetailedScan, paths: readonly Path[]): Unsure[] {
  const ids = new Set(paths.map(idOf))
  const named = scan.namings
    .all()
    .filter(({ keys }) => ids.has(idOf(keys)))
    .map((naming) => {
      const { keys, isSure } = naming
      return unsureAt(
        siteOf(naming),
        `This ${isSure ? 'is' : 'may be'} a use of ${idOf(keys)}.`,
        isSure,
      )
    })
  return [
    ...named,
    ...doubtsAbout(scan, paths),
    ...contextCalls(scan, paths, entriesInContexts(model, paths)),
  ]
}
