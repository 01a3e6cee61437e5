import type { Application } from '@t18n/build/scanner/application.js'
import type { Naming } from '@t18n/build/scanner/namings/naming.js'
import type { DetailedScan } from '@t18n/build/scanner/scan.js'
import type { Edit } from '../../edits/edit.js'
import { idOf } from '../../model/id.js'
import type { Model } from '../../model/model.js'
import { messagesBelow, nodeAt } from '../../model/node.js'
import { isInGettext } from '../catalog/family.js'
import { unionOf } from '../catalog/languages.js'
import { type Move, movedBy, type Path, startsWith, type Unsure } from '../refactoring.js'
import { Accepted } from './accepted.js'
import {
  contextCalls,
  doubtsAbout,
  inCodeOrder,
  type QuotedName,
  quotedNames,
  unsureAt,
} from './doubts.js'
import { escaped } from './quoting.js'
import { Rewriter } from './rewriter.js'

interface Task {
  application: Application
  scan: DetailedScan
  moves: readonly Move[]
  before: Model
  after: Model
  includeQuoted?: boolean
}

export const siteOf = ({ span, site }: Naming) =>
  span ? { module: span.module, at: span.start } : site

/** The edits of every use that can be rewritten, and a list of the others. */
export function renameInCode(task: Task): { edits: Edit[]; unsure: Unsure[] } {
  const { scan, moves, before, after } = task
  const hasNamespaces = after.source.files.some(({ namespace }) => namespace.length)
  const rewriter = new Rewriter(scan, moves, hasNamespaces)
  const byId = new Map(moves.map((move) => [idOf(move.from), move]))
  const accepted = new Accepted()
  const unsure: Unsure[] = []
  const left = new Set<Naming>()
  for (const naming of scan.namings.all()) {
    const move = byId.get(idOf(naming.keys))
    if (!move) continue
    const result = naming.isSure ? rewriter.rewrite(naming, move) : undefined
    if (typeof result === 'object' && accepted.add(result)) continue
    for (const above of naming.above) left.add(above)
    const problem = typeof result === 'string' ? result : 'Another edit is in the way.'
    const reason = result
      ? `${problem} Make it ${idOf(move.to)}.`
      : `This may or may not be a use of ${idOf(move.from)}.`
    unsure.push(unsureAt(siteOf(naming), reason, !!result))
  }

  const paths = moves.map(({ from }) => from)
  unsure.push(
    ...doubtsAbout(scan, paths),
    ...contextCalls(scan, paths, entriesInContexts(before, paths)),
  )
  unsure.push(...emptiedBranches(task, accepted, left), ...mentions(task, accepted))
  return { edits: accepted.edits, unsure: inCodeOrder(unsure) }
}

/** The messages at or below some keys that a PO file has under a msgctxt. */
export function entriesInContexts(model: Model, paths: readonly Path[]): Path[] {
  const nodes = paths.flatMap(
    (path) => (isInGettext(model, path) && nodeAt(model.source.root, path)) || [],
  )
  const isInContext = (keys: Path) =>
    keys.length - (model.source.fileOf(keys)?.namespace.length ?? 0) === 2
  return nodes.flatMap((node) => messagesBelow(node).map(({ keys }) => keys)).filter(isInContext)
}

/** An alias or a namespace may be left with a branch that has lost its last key. */
function emptiedBranches(
  { scan, moves, after }: Task,
  accepted: Accepted,
  left: ReadonlySet<Naming>,
): Unsure[] {
  const isEmptied = ({ keys }: Naming) =>
    moves.some(({ from }) => from.length > keys.length && startsWith(from, keys)) &&
    !nodeAt(unionOf(after), keys)
  return scan.namings
    .all()
    .filter(
      (naming) =>
        naming.isSure &&
        naming.span &&
        isEmptied(naming) &&
        !naming.below.size &&
        !left.has(naming) &&
        !accepted.touches(naming),
    )
    .map((naming) => unsureAt(siteOf(naming), `${idOf(naming.keys)} has no keys left.`, true))
}

function mentions(task: Task, accepted: Accepted): Unsure[] {
  const { application, scan, moves, before, includeQuoted } = task
  const paths = moves.map(({ from }) => from)
  return quotedNames(application, scan, unionOf(before), paths).flatMap((name) => {
    const edit = fullNameEdit(name, moves)
    if (includeQuoted && edit && accepted.add([edit])) return []
    const remedy = edit ? ' --include-quoted rewrites it.' : ''
    return unsureAt(
      name.site,
      `This text is the name of ${idOf(name.keys)}, but is not seen to reach t.${remedy}`,
    )
  })
}

/** Undefined for a name that starts below the top, or is one word. Those are too often something else. */
function fullNameEdit(
  { keys, branch, site: { module, at } }: QuotedName,
  moves: readonly Move[],
): Edit | undefined {
  const [old, path] = [keys.join('.'), movedBy(moves, keys).join('.')]
  const start = at + 1
  const text = escaped(
    module,
    start,
    module.text.startsWith(old, start) ? path : path.replace('.', ':'),
  )
  if (branch.length || text === undefined || !/[.\s]/.test(old)) return
  return { file: module.file, start, end: start + old.length, text }
}
