// An alias shares its anchor's keys, so a change to one of them would be a change to both.
import type { Mapping, Tree } from '@t18n/core/source/tree.js'
import type { Alias, ParsedNode, Scalar } from 'yaml'
import { SourceText } from '../../../source-text.js'
import { indentAt } from '../../editing/indent.js'
import { isSamePath, type KeyFile, type Path, startsWith } from '../../editing/keys.js'
import { untagged, valueAt } from '../../editing/leaves.js'
import { applySplices, lineStart, type Splice } from '../../editing/splice.js'
import { parseYaml } from '../document.js'
import { yaml } from '../library.js'
import { keyName } from '../nodes.js'
import { readYaml } from '../tree-builder.js'
import { spell, spellMember } from './flow.js'
import { linesEnd, type ParsedPair } from './layout.js'
import { spellPair, spellValue } from './spelling.js'

interface Sharing {
  alias: Alias.Parsed
  /** Of the alias's value; for `<<`, of the mapping that has it. */
  path: Path
  anchor: Path
  /** The pair that it is the value of, or in the list of. */
  pair?: ParsedPair
  /** For `<<`, the keys that the mapping has of its own. */
  own?: string[]
  isInline: boolean
}

function sharingsIn(text: string): Sharing[] {
  const { isAlias, isMap, isSeq } = yaml()
  const anchors = new Map<string, Path>()
  const sharings: Sharing[] = []
  function visit(node: ParsedNode | null, place: Omit<Sharing, 'alias' | 'anchor'>): void {
    const { path, own } = place
    if (isAlias(node))
      sharings.push({ ...place, alias: node, anchor: anchors.get(node.source) ?? [] })
    else if (node?.anchor) anchors.set(node.anchor, path)
    if (isSeq(node)) {
      for (const [at, item] of node.items.entries()) {
        visit(item, own ? place : { path: [...path, String(at)], isInline: true })
      }
    } else if (isMap(node)) {
      const keys = node.items.map(({ key }) =>
        keyName({ source: '', ...(key as Partial<Scalar.Parsed>) }),
      )
      for (const [at, pair] of node.items.entries()) {
        const key = keys[at] as string
        const inner = key === '<<' ? { path, own: keys } : { path: [...path, key] }
        visit(pair.value, { ...inner, pair, isInline: !!node.flow })
      }
    }
  }
  visit(parseYaml(text).document.contents, { path: [], isInline: false })
  return sharings
}

/**
 * Writes out each alias through which a change would reach other keys.
 *
 * @param changed The keys that are to go, or to come.
 * @param leaving Those of them whose anchors and aliases will be out of each other's reach.
 */
export function withoutSharing(
  file: KeyFile,
  changed: readonly Path[],
  leaving: readonly Path[],
): string {
  const { text, rootKey } = file
  if (!text.includes('&') || !text.includes('*')) return text
  const tree = readYaml(new SourceText(text), () => {}, true)
  const isLeaving = (path: Path) => leaving.some((each) => startsWith(path, each))
  const isChanged = (path: Path) => changed.some((each) => isSamePath(path, each))

  /** Whether a key changes below one side, and not below the other. */
  function isOneSided({ anchor, own }: Sharing, side: Path, other: Path): boolean {
    return changed.some((path) => {
      if (path.length === side.length || !startsWith(path, side)) return false
      const rest = path.slice(side.length)
      const isInherited = valueAt(tree, [...anchor, rest[0] as string]) != null
      const isShared = !own || (side === anchor ? !own.includes(rest[0] as string) : isInherited)
      return isShared && !isChanged([...other, ...rest]) && !isLeaving(other)
    })
  }

  const entangled = sharingsIn(text).filter((sharing) => {
    const { path, anchor } = sharing
    // Another locale of the file has the same keys, and is to get the same change.
    if (rootKey !== undefined && isSamePath(path.slice(1), anchor.slice(1))) return false
    const isParted = isLeaving(path) !== isLeaving(anchor)
    return isParted || isOneSided(sharing, anchor, path) || isOneSided(sharing, path, anchor)
  })
  for (const { alias, path } of entangled) {
    if (!isLeaving(path))
      file.note(
        `The alias *${alias.source} of ${path.join('.')} is written out, so that only the keys that you named change.`,
      )
  }
  const splices = entangled.map((sharing) => writtenOut(text, sharing, valueAt(tree, sharing.path)))
  // Several aliases of one `<<` give the same splice.
  return applySplices(text, [...new Map(splices.map((each) => [each.start, each])).values()])
}

function writtenOut(text: string, { alias, pair, own, isInline }: Sharing, value: Tree): Splice {
  const [start, end] = alias.range
  if (!pair || (isInline && !own)) return { start, end, text: spell(value) }
  const indent = indentAt(text, pair.key.range[0])
  const style = { step: /^( +)[^\s#-]/m.exec(text)?.[1] ?? '  ', inline: true }
  const lineEnd = text.indexOf('\n', end)
  const comment = text.slice(end, lineEnd)
  if (!own) {
    const lines = spellValue(value, indent, style).replace(/(?=\n|$)/, () => comment)
    return { start: text.indexOf(':', pair.key.range[1]) + 1, end: lineEnd, text: lines }
  }
  const inherited = Object.entries(untagged(value) as Mapping).filter(([key]) => !own.includes(key))
  if (isInline) {
    const members = inherited.map(spellMember).join(', ') || '<<: {}'
    return { start: pair.key.range[0], end: pair.value?.range[1] ?? end, text: members }
  }
  const lines = inherited.map(([key, child]) => `${spellPair(key, child, indent, style)}\n`)
  return {
    start: lineStart(text, pair.key.range[0]),
    end: linesEnd(text, pair, indent.length),
    text: lines.join(''),
  }
}
