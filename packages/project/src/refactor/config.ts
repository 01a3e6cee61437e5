// The config's `keep` and `ignore` name keys too.
import { childrenOf, nameOf, parseScript, type Syntax } from '@t18n/build/scanner/syntax.js'
import { applySplices, lineStart, type Splice } from '@t18n/files/formats/editing/splice.js'
import { shortPath } from '../io/describe.js'
import { idOf, keyMatcher } from '../model/id.js'
import type { Settings } from '../settings.js'
import type { Draft } from './draft.js'
import { type Move, movedBy, type Path } from './refactoring.js'

/** A string in one of the lists. */
interface Entry {
  literal: Syntax
  parent: Syntax
}

function entriesIn(text: string): Entry[] {
  const entries: Entry[] = []
  function visit(node: Syntax, parent: Syntax, isListed: boolean): void {
    if (isListed && node.type === 'StringLiteral') entries.push({ literal: node, parent })
    const name = node.key ?? (node.type === 'VariableDeclarator' ? node.id : undefined)
    const isList = !!name && ['keep', 'ignore'].includes(nameOf(name))
    // Another setting may have a list of that name.
    if (node.key && !isList && !isListed) return
    for (const child of childrenOf(node)) if (child !== name) visit(child, node, isListed || isList)
  }
  try {
    const program = parseScript(text, 'ts')
    visit(program, program, false)
  } catch {
    // Then each list that has to change gets a note.
  }
  return entries
}

/** Each list, under the name that the user knows it by. */
function listsOf({ keep = [], ignore = {} }: Settings): [name: string, patterns: string[]][] {
  const ignored = Object.entries(ignore).map(([code, keys]): [string, string[]] => [
    `ignore.${code}`,
    [keys].flat(),
  ])
  return [['keep', [keep].flat()], ...ignored]
}

function renamedPattern(pattern: string, moves: readonly Move[]): string {
  for (const { from, to } of moves) {
    for (const spell of [(keys: Path) => keys.join('.'), idOf]) {
      const name = spell(from)
      if (pattern === name || pattern.startsWith(`${name}.`))
        return spell(to) + pattern.slice(name.length)
    }
  }
  return pattern
}

/** @param messages The keys of those that move. */
export function renameInConfig(
  draft: Draft,
  moves: readonly Move[],
  messages: readonly Path[],
): void {
  const { settings } = draft.project
  const { file } = settings
  const lists = listsOf(settings)
  if (!file || lists.every(([, patterns]) => !patterns.length)) return
  const text = draft.text(file)
  const changed = new Map<string, string>()
  const splices = entriesIn(text).flatMap(({ literal: { start, end, value } }): Splice[] => {
    const pattern = renamedPattern(value, moves)
    if (pattern === value) return []
    changed.set(value, pattern)
    const escaped = pattern.replace(text[start] === '"' ? /["\\]/g : /['\\]/g, '\\$&')
    return [{ start: start + 1, end: end - 1, text: escaped }]
  })
  draft.set(file, applySplices(text, splices))
  for (const [name, patterns] of lists) {
    const [had, has] = [
      keyMatcher(patterns),
      keyMatcher(patterns.map((each) => changed.get(each) ?? each)),
    ]
    const keys = messages.find((each) => had(idOf(each)) !== has(idOf(movedBy(moves, each))))
    if (!keys) continue
    const [old, id] = [idOf(keys), idOf(movedBy(moves, keys))]
    const difference = had(old)
      ? `covered ${old}, and does not cover ${id}`
      : `covers ${id}, and did not cover ${old}`
    draft.notes.add(
      `${shortPath(file)}: "${name}" ${difference}. Change it if that is not what you want.`,
    )
  }
}

/** @param isGone Whether a pattern is the name of a key or a branch that is removed. */
export function removeFromConfig(draft: Draft, isGone: (name: string) => boolean): void {
  const { settings } = draft.project
  const { file } = settings
  const stale = listsOf(settings).flatMap(([list, patterns]) =>
    patterns
      .filter((pattern) => isGone(pattern.replace(/\.\*$/, '')))
      .map((pattern) => ({ list, pattern })),
  )
  if (!file || !stale.length) return
  let text = draft.text(file)
  for (const { list, pattern } of stale) {
    const entry = entriesIn(text).find(({ literal }) => literal.value === pattern)
    const splice = entry && removalOf(text, entry)
    if (splice) text = applySplices(text, [splice])
    else
      draft.notes.add(`${shortPath(file)}: "${list}" names ${pattern}, which is gone. Take it out.`)
  }
  draft.set(file, text)
}

function removalOf(text: string, { literal, parent }: Entry): Splice | undefined {
  const { start, end } = literal
  if (parent.type === 'ObjectProperty') return { start, end, text: '[]' }
  if (parent.type !== 'ArrayExpression') return
  const line = lineStart(text, start)
  const rest = /^,?[ \t]*(?:\/\/.*)?\n/.exec(text.slice(end))?.[0]
  if (rest && !text.slice(line, start).trim())
    return { start: line, end: end + rest.length, text: '' }
  const at = parent.elements.indexOf(literal)
  const [before, after]: (Syntax | undefined)[] = [parent.elements[at - 1], parent.elements[at + 1]]
  if (after) return { start, end: after.start, text: '' }
  return before
    ? { start: before.end, end, text: '' }
    : { start: parent.start + 1, end: parent.end - 1, text: '' }
}
