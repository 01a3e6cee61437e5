// Which messages are surely unused. That asks for more than a finding does, since a text is lost by it.
import type { Application } from '@t18n/build/scanner/application.js'
import { isAboutAll } from '@t18n/build/scanner/doubts.js'
import { type ModuleScan, WORD } from '@t18n/build/scanner/module.js'
import { type DetailedScan, scanInDetail } from '@t18n/build/scanner/scan.js'
import { T18nError } from '@t18n/core'
import { isPluralMapping } from '@t18n/core/source/tree.js'
import { unreachedMessages } from '../checks/unused-keys.js'
import { describePosition } from '../io/describe.js'
import { idOf, keyMatcher } from '../model/id.js'
import type { Language } from '../model/language.js'
import { type Node, nodeAt } from '../model/node.js'
import type { Project } from '../project.js'
import { inCodeOrder } from './code/doubts.js'
import type { Refactoring } from './refactoring.js'
import { removePaths } from './remove.js'

/** `x.t`, `x['t']` or `{ t } =`, which a package needs to get at ours. At most 200 characters follow. */
const READS_T = /\.t\b|\[["']t["']\]|[{,] ?t\b[^{}()]{0,200}\} ?[=)]/

export interface Sweep extends Refactoring {
  /** The source's messages that go. There are none while `unsure` has a place, since that may use any. */
  removed: Node[]
}

/** Removes the messages that neither the code, the config nor another message needs. Nothing is written. */
export async function removeUnused(project: Project): Promise<Sweep> {
  project.requireReadable()
  const { model, settings } = project
  const application = await project.application()
  if (!application) {
    throw new T18nError(
      'INVALID_OPTION',
      '--unused has to read the code. Give --src, or set "src" in the config file.',
    )
  }
  const scan = scanInDetail(application, model.known, false)
  const open = scan.doubts
    .filter(isAboutAll)
    .map(({ file, line, column, reason }) => ({ file, line, column, reason, isBroken: false }))
  if (open.length)
    return {
      edits: [],
      after: project,
      unsure: inCodeOrder(open),
      notes: [],
      count: 0,
      removed: [],
    }

  const { keep = [], ignore = {} } = settings
  const isListed = keyMatcher([keep, ignore.UNUSED_KEY ?? [], ignore['*'] ?? []].flat())
  const reached = [
    ...scan.reached,
    ...[...model.source.messages.values()].filter(({ id }) => isListed(id)),
  ]
  const kept = reasonsToKeep(unreachedMessages(model, reached), project, application, scan)
  const removed = unreachedMessages(model, [...reached, ...kept.keys()])
  const paths = removed.map(({ keys }) => keys)
  const result = removePaths(project, paths)
  const notes = Array.from(kept, ([{ id }, reason]) => `${id} is kept: ${reason}`)
  return { ...result, notes: [...result.notes, ...notes], removed }
}

function reasonsToKeep(
  messages: readonly Node[],
  { model }: Project,
  application: Application,
  scan: DetailedScan,
): Map<Node, string> {
  const reasons = new Map<Node, string>()
  for (const [node, place] of scan.isHolderLost ? mentionsOf(messages, application, scan) : []) {
    reasons.set(node, `an object with t goes out of sight, and ${place} has that name.`)
  }
  // A key that the code has and the source lacks may have been renamed there by hand.
  const lacking = scan.mistakes.map(({ node, missing }) => [...node.keys, ...missing])
  for (const target of model.targets) {
    const old = lacking.find((keys) => !nodeAt(model.known, keys) && nodeAt(target.root, keys))
    if (!old) continue
    for (const node of messages.filter(({ id }) => !target.messages.has(id))) {
      reasons.set(
        node,
        `it may be the new name of ${idOf(old)}, which the code uses and ${target.code} still has.`,
      )
    }
  }
  for (const node of amongForms(messages, model.source)) {
    reasons.set(node, 'without it, the keys beside it would be read as the forms of a plural.')
  }
  return reasons
}

/** Those whose branch would be left with nothing but keys such as `other`. */
function amongForms(messages: readonly Node[], { root }: Language): Node[] {
  const going = new Set(messages.map(({ id }) => id))
  const branches = new Set(messages.map(({ keys }) => nodeAt(root, keys.slice(0, -1)) ?? root))
  return [...branches].flatMap(({ keys, children }) => {
    const staying = [...children].filter(([, { id }]) => !going.has(id))
    const rest = Object.fromEntries(staying.map(([key, { value }]) => [key, value]))
    const isPlural = keys.length > 0 && staying.length > 0 && isPluralMapping(rest)
    return isPlural ? [...children.values()].filter(({ id }) => going.has(id)).slice(0, 1) : []
  })
}

/**
 * A `t` that is taken out of an object under no name, or by a package, may be read where the scanner
 * does not see it. Such code still has to spell each key of a path.
 *
 * @returns For each message that it may so use, a place that has its last key.
 */
function mentionsOf(
  messages: readonly Node[],
  application: Application,
  scan: DetailedScan,
): Map<Node, string> {
  const found = mentionsIn(application.modules, messages, scan)
  for (const modules of messages.length ? (application.packages?.() ?? []) : []) {
    const readers = modules.filter(({ text }) => READS_T.test(text))
    for (const [node, place] of readers.length ? mentionsIn(readers, messages, scan) : []) {
      if (!found.has(node)) found.set(node, place)
    }
  }
  return found
}

function mentionsIn(
  modules: readonly ModuleScan[],
  messages: readonly Node[],
  scan: DetailedScan,
): Map<Node, string> {
  const words = new Set<string>()
  /** The first place of each word that is not known to be a key of some other message. */
  const strays = new Map<string, [ModuleScan, number]>()
  const wanted = new Set(messages.flatMap(({ keys }) => keys))
  const phrases = [...wanted].filter((key) => key.match(WORD)?.[0] !== key)
  for (const module of modules) {
    const explained = new Set(
      scan.namings
        .in(module.file)
        .flatMap(({ span, isSure, node }) => (isSure && node && span ? span.start : [])),
    )
    const note = (word: string, at: number) => {
      words.add(word)
      if (!explained.has(at) && !strays.has(word)) strays.set(word, [module, at])
    }
    for (const { 0: word, index } of module.text.matchAll(WORD))
      if (wanted.has(word)) note(word, index)
    for (const phrase of phrases) {
      for (
        let at = module.text.indexOf(phrase);
        phrase && at >= 0;
        at = module.text.indexOf(phrase, at + 1)
      )
        note(phrase, at)
    }
  }
  return new Map(
    messages.flatMap((node): [Node, string][] => {
      const [module, at = 0] = strays.get(node.keys.at(-1) as string) ?? []
      return module && node.keys.every((key) => words.has(key))
        ? [[node, describePosition(module.place(at))]]
        : []
    }),
  )
}
