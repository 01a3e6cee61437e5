// The choices of an ICU text, with its words and placeholders as they are spelled.
import { BREAK } from './patterns.js'
import type { Piece } from './sentence.js'

export interface Choice {
  /** `n, plural, offset:1`. Choices with one head are made together. */
  head: string
  name: string
  type: string
  offset: number
  forms: Map<string, Item[]>
}

/** `#`, with the plural that it belongs to. */
export type Count = { countOf: Choice }
export type Item = Piece | Count | Choice

const CHOICE_START = /^\{([^,]*),([^,]*),([^{]*)\{$/
/** Each repetition is bounded, by at most 200 characters. */
const BREAKS = new RegExp(`(${BREAK})`, 'u')

export const isChoice = (item: Item): item is Choice => typeof item === 'object' && 'forms' in item

function choiceOf(name: string, type: string, offset: number): Choice {
  const head = `${name}, ${type},${offset ? ` offset:${offset}` : ''}`
  return { head, name, type, offset, forms: new Map() }
}

export function nested(pieces: readonly Piece[]): Item[] {
  const root: Item[] = []
  const open: { choice: Choice; outer: Item[] }[] = []
  let items = root
  const startForm = ({ forms }: Choice, key: string) => {
    items = []
    forms.set(key.trim(), items)
  }
  for (const piece of pieces) {
    const source = typeof piece === 'string' ? '' : piece.source
    const [, name, type = '', rest = ''] = CHOICE_START.exec(source) ?? []
    const inner = open.at(-1)
    if (name) {
      const [lead = '', offset = 0] = /^offset:\s*(\d+)/.exec(rest.trim()) ?? []
      const choice = choiceOf(name.trim(), type.trim(), Number(offset))
      open.push({ choice, outer: items })
      items.push(choice)
      startForm(choice, rest.trim().slice(lead.length))
    } else if (!inner || !/^[}#]/.test(source)) items.push(piece)
    else if (source === '#') items.push({ countOf: inner.choice })
    else if (source.endsWith('{')) startForm(inner.choice, source.slice(1, -1))
    else items = open.pop()?.outer ?? root
  }
  return root
}

export function choicesIn(items: readonly Item[]): Choice[] {
  return items
    .filter(isChoice)
    .flatMap((choice) => [choice, ...choicesIn([...choice.forms.values()].flat())])
}

/** The items, with one form in place of each choice that is like this one. */
export function chosen(
  items: readonly Item[],
  like: Choice,
  pick: (choice: Choice) => string,
): Item[] {
  return items.flatMap((item): Item[] => {
    if (!isChoice(item)) return [item]
    if (item.head === like.head) return chosen(item.forms.get(pick(item)) ?? [], like, pick)
    const forms = Array.from(item.forms, ([key, form]) => [key, chosen(form, like, pick)] as const)
    return [{ ...item, forms: new Map(forms) }]
  })
}

/** Splits at the line ends that no sentence runs over. Those are paragraphs of their own. */
export function paragraphsOf(items: readonly Item[]): Item[][] {
  const paragraphs: Item[][] = [[]]
  for (const [position, item] of items.entries()) {
    // A mark of a list counts as one only at the start of a line.
    const parts = typeof item === 'string' ? `${position ? '_' : ''}${item}`.split(BREAKS) : [item]
    if (typeof item === 'string' && position) parts[0] = String(parts[0]).slice(1)
    for (const [at, part] of parts.entries()) {
      if (at % 2) paragraphs.push([part], [])
      else paragraphs.at(-1)?.push(part)
    }
  }
  return paragraphs
}
