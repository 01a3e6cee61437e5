import { T18nError } from '@t18n/locales'
import type { ParsedNode, Scalar } from 'yaml'
import { SourceText } from '../../../source-text.js'
import {
  isSamePath,
  type KeyEditor,
  type KeyFile,
  type Path,
  type WrittenText,
} from '../../editing/keys.js'
import { OutlineEditor } from '../../editing/outline-editor.js'
import { parseYaml } from '../document.js'
import { yaml } from '../library.js'
import { keyName } from '../nodes.js'
import { readYaml } from '../tree-builder.js'
import { withoutSharing } from './aliases.js'
import { commentsIn, YamlOutline } from './outline.js'
import { spellText } from './spelling.js'

/** The editing is by whole lines, so the last one gets a line end for the while. */
function withLineEnd(file: KeyFile): KeyFile {
  return !file.text || file.text.endsWith('\n') ? file : { ...file, text: `${file.text}\n` }
}

function endingAs({ text: original }: KeyFile, text: string): string {
  if (!original || original.endsWith('\n')) return text
  const open = text.replace(/\n$/, '')
  // That line end may be part of a block of text that has become the last.
  const hasBlock = /[|>][+\d]*[ \t]*[#\n]/.test(text)
  const valuesIn = (each: string) => textsIn(each).map(({ value }) => value)
  return hasBlock && !isSamePath(valuesIn(text), valuesIn(open)) ? text : open
}

function apart(given: KeyFile, changed: readonly Path[], leaving: readonly Path[]): KeyFile {
  const file = withLineEnd(given)
  return { ...file, text: withoutSharing(file, changed, leaving) }
}

/** Whether each alias still comes after its anchor. */
function isInOrder(text: string): boolean {
  try {
    if (text.includes('&')) readYaml(new SourceText(text), () => {})
    return true
  } catch (error) {
    if (error instanceof T18nError) return false
    throw error
  }
}

function textsOf(
  text: string,
  node: ParsedNode | null,
  path: Path,
  isInFlow = false,
): WrittenText[] {
  const { isMap, isScalar, isSeq } = yaml()
  if (isSeq(node))
    return node.items.flatMap((item, at) => textsOf(text, item, [...path, String(at)], node.flow))
  if (isMap(node)) {
    return node.items.flatMap(({ key, value }) =>
      isScalar(key)
        ? textsOf(text, value, [...path, keyName(key as Scalar.Parsed)], node.flow)
        : [],
    )
  }
  if (!isScalar(node)) return []
  const [start, end] = node.range
  const lineEnd = text[end - 1] === '\n' ? '\n' : ''
  // In quotes, a Ruby symbol would be a text.
  const isSymbol = node.type === 'PLAIN' && node.source[0] === ':'
  const keepsStyle = node.type === 'QUOTE_SINGLE' || (node.type === 'PLAIN' && !isInFlow)
  const type = keepsStyle ? node.type : 'QUOTE_DOUBLE'
  const spell = (value: string) =>
    isSymbol ? value : spellText(value, '', { step: '', type, inline: true }) + lineEnd
  return [{ path, value: node.source, start, end, spell }]
}

const textsIn = (text: string): WrittenText[] =>
  textsOf(text, parseYaml(text).document.contents, [])

/** An editor keeps the last text that it has parsed, so each task gets its own. */
export function yamlKeyEditor(): KeyEditor {
  const editor = new OutlineEditor({ parse: (text) => new YamlOutline(text), commentsIn })
  return {
    move(file, moves) {
      const paths = moves.map(({ from }) => from)
      const changed = [...paths, ...moves.map(({ to }) => to)]
      const notes: string[] = []
      const first = editor.move(
        apart({ ...file, note: (each) => notes.push(each) }, changed, []),
        moves,
      )
      if (!isInOrder(first)) return endingAs(file, editor.move(apart(file, changed, paths), moves))
      for (const note of notes) file.note(note)
      return endingAs(file, first)
    },
    transfer(source, target, moves) {
      const [paths, places] = [moves.map(({ from }) => from), moves.map(({ to }) => to)]
      const [left, added] = editor.transfer(
        apart(source, paths, paths),
        apart(target, places, []),
        moves,
      )
      return [endingAs(source, left), endingAs(target, added)]
    },
    remove: (file, paths) => endingAs(file, editor.remove(apart(file, paths, paths), paths)),
    isEmpty: (file) => editor.isEmpty(withLineEnd(file)),
    texts: textsIn,
  }
}
