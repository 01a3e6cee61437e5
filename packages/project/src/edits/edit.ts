import type { Splice } from '@t18n/files/formats/editing/splice.js'

/**
 * One replacement in a file. Offsets count UTF-16 units in the file's text, which has no byte-order
 * mark and `\n` for every line end. A file that is not there has the empty text.
 */
export interface Edit extends Splice {
  /** The absolute path. */
  file: string
  /** The edit takes out all of the file's text, and the file goes with it. */
  removesFile?: true
  /** The edit makes a file, which gets the encoding, line ends and permissions of this one. */
  savedLike?: string
}

/** Each file's edits from first to last, with the files in the order in which they come up. */
export function editsByFile(edits: readonly Edit[]): Map<string, Edit[]> {
  const byFile = new Map<string, Edit[]>(edits.map(({ file }) => [file, []]))
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const own = byFile.get(edit.file) as Edit[]
    if (edit.start < (own.at(-1)?.end ?? 0)) throw new Error(`Two edits of ${edit.file} overlap.`)
    own.push(edit)
  }
  return byFile
}

/** An edit without the characters at its two ends that it leaves as they are. */
export function narrowed(edit: Edit, before: string): Edit {
  const { text } = edit
  let [start, end, from, to] = [edit.start, edit.end, 0, text.length]
  // By code points, so that no edit starts inside an emoji.
  const isHalf = (character = '') => character >= '\udc00' && character <= '\udfff'
  while (start < end && from < to && before[start] === text[from])
    [start, from] = [start + 1, from + 1]
  if (isHalf(before[start])) [start, from] = [start - 1, from - 1]
  while (start < end && from < to && before[end - 1] === text[to - 1]) [end, to] = [end - 1, to - 1]
  if (isHalf(before[end])) [end, to] = [end + 1, to + 1]
  return { ...edit, start, end, text: text.slice(from, to) }
}

/** The edits that turn one text into another, and touch no line that stays. */
export function editsBetween(file: string, before: string, after: string): Edit[] {
  // Every command loads this file, and few of them compare texts.
  const { diffLines }: typeof import('diff') = require('diff')
  const edits: Edit[] = []
  let at = 0
  for (const { added, removed, value } of diffLines(before, after)) {
    if ((added || removed) && edits.at(-1)?.end !== at) {
      edits.push({ file, start: at, end: at, text: '' })
    }
    const last = edits.at(-1) as Edit
    if (added) last.text += value
    else at += value.length
    if (removed) last.end = at
  }
  return edits
}
