// In a PO file a key is a msgid, and a branch is a msgctxt.
import { T18nError } from '@t18n/locales'
import {
  isSamePath,
  type KeyEditor,
  type KeyFile,
  type Move,
  type Path,
  startsWith,
} from '../editing/keys.js'
import { applySplices, type Splice } from '../editing/splice.js'
import type { Entry } from './entries.js'
import { isExplicitId, isTranslated, nameOf, type PoFile, parsePo, pathKey } from './file.js'
import { obsoleteEntries } from './obsolete.js'
import { isSourceLanguage } from './source-language.js'
import { poField } from './syntax.js'

const pathOf = ({ msgctxt, msgid }: Entry): Path => (msgctxt ? [msgctxt, msgid] : [msgid])
const endOf = ({ msgstrRanges }: Entry): number => msgstrRanges.at(-1)?.end as number

/** Whether a path leads to an entry: to its msgid, or to its context, by either of their two names. */
function leadsTo(path: Path, entry: Entry): boolean {
  const { msgctxt, msgid } = entry
  return startsWith(pathOf(entry), path) || (!!msgctxt && isSamePath(path, [`${msgctxt}.${msgid}`]))
}

function movedEntries({ entries }: PoFile, moves: readonly Move[]): [Entry, Path][] {
  const msgids = new Set(entries.map(({ msgctxt, msgid }) => (msgctxt ? undefined : msgid)))
  return entries.flatMap((entry): [Entry, Path][] => {
    const path = pathOf(entry)
    // A context is a branch only if no msgid has its name.
    const fits = ({ from }: Move) =>
      startsWith(path, from) && (from.length === path.length || !msgids.has(from[0]))
    const move = moves.find(fits)
    return move ? [[entry, [...move.to, ...path.slice(move.from.length)]]] : []
  })
}

/** An entry that is not translated is no message to the loader, but gettext refuses a second of its name. */
function requireFree({ locale }: KeyFile, { entries }: PoFile, moved: [Entry, Path][]): void {
  const wanted = new Set(moved.map(([, path]) => pathKey(path)))
  const taken = entries.map(pathOf).find((path) => wanted.has(pathKey(path)))
  if (!taken) return
  const message = `${taken.join('.')} is taken by an entry in ${locale} that is not translated, so nothing was changed. Choose another name, or remove that entry.`
  throw new T18nError('KEY_TAKEN', message)
}

/** Where a keyword and its lines of text stand in an entry, without the space around them. */
function fieldOf(
  text: string,
  { offset, msgstrRanges }: Entry,
  keyword: string,
): Omit<Splice, 'text'> {
  const head = text.slice(offset, msgstrRanges[0]?.start)
  const found = new RegExp(`^[ \\t]*${keyword}(?=[\\s"]).*(?:\\n[ \\t]*".*)*`, 'm').exec(head)
  const start = offset + (found?.index ?? 0)
  const [field = ''] = found ?? []
  return {
    start: start + field.length - field.trimStart().length,
    end: start + field.trimEnd().length,
  }
}

function renaming(file: KeyFile, po: PoFile, entry: Entry, path: Path): Splice[] {
  const { text } = file
  const [msgctxt, msgid] =
    path.length > 1 ? [path[0], path.slice(1).join('.')] : ['', path[0] as string]
  const splices: Splice[] = []
  if (msgctxt !== (entry.msgctxt ?? '')) {
    const { start, end } = fieldOf(text, entry, 'msgctxt')
    const field = msgctxt ? poField('msgctxt', msgctxt) : ''
    if (end === start) splices.push({ start, end, text: `${field}\n` })
    else splices.push({ start, end: field ? end : text.indexOf('\n', end) + 1, text: field })
  }
  if (msgid === entry.msgid) return splices
  splices.push({ ...fieldOf(text, entry, 'msgid'), text: poField('msgid', msgid) })
  return isSourceLanguage(po, file.locale) && !isExplicitId(entry, po.source)
    ? [...splices, ...keepingText(po, entry, msgid)]
    : splices
}

/** Where the msgid is the text, the old one has to become the msgstr. A msgstr that is the new msgid goes, if most are empty. */
function keepingText({ entries }: PoFile, entry: Entry, msgid: string): Splice[] {
  const { msgid_plural, msgstr, msgstrRanges } = entry
  const shown = (singular: string) =>
    msgstr.map((_, index) => (index ? (msgid_plural ?? '') : singular))
  const isRepeat =
    isSamePath(msgstr, shown(msgid)) &&
    entries.filter(isTranslated).length * 2 <= entries.length + 1
  if (isTranslated(entry) && !isRepeat) return []
  return shown(entry.msgid).map((each, index) => ({
    ...(msgstrRanges[index] as Omit<Splice, 'text'>),
    text: poField(msgid_plural === undefined ? 'msgstr' : `msgstr[${index}]`, isRepeat ? '' : each),
  }))
}

/** gettext refuses an entry beside an obsolete one of the same name, so that becomes a comment. */
function withoutNamesakes(text: string): string {
  if (!text.includes('#~')) return text
  const names = new Set(parsePo(text).entries.map(nameOf))
  const clashing = [...obsoleteEntries(text)].flatMap(([name, lines]) =>
    names.has(name) ? lines : [],
  )
  return applySplices(
    text,
    clashing.map((lines) => ({ ...lines, text: lines.text.replace(/^#(~\|?|,)/gm, '#') })),
  )
}

/** An entry goes with its comments, and with the blank line above them. */
function without(text: string, entries: readonly Entry[]): string {
  let done = 0
  const splices = entries.map((entry) => {
    const { commentsOffset } = entry
    const hasGap = commentsOffset > done && text.endsWith('\n\n', commentsOffset)
    const lines = hasGap || !text.startsWith('\n\n', endOf(entry)) ? 1 : 2
    done = Math.min(text.length, endOf(entry) + lines)
    return { start: hasGap ? commentsOffset - 1 : commentsOffset, end: done, text: '' }
  })
  return applySplices(text, splices)
}

export const poKeyEditor: KeyEditor = {
  move(file, moves) {
    const po = parsePo(file.text)
    const moved = movedEntries(po, moves)
    requireFree(file, po, moved)
    const splices = moved.flatMap(([entry, path]) => renaming(file, po, entry, path))
    return splices.length ? withoutNamesakes(applySplices(file.text, splices)) : file.text
  },

  transfer(source, target, moves) {
    const { text } = source
    const po = parsePo(text)
    const moved = movedEntries(po, moves)
    if (!moved.length) return [text, target.text]
    requireFree(target, parsePo(target.text), moved)
    const blocks = moved.map(([entry, path]) => {
      const { commentsOffset: base } = entry
      const splices = renaming(source, po, entry, path).map((each) => ({
        ...each,
        start: each.start - base,
        end: each.end - base,
      }))
      return applySplices(text.slice(base, endOf(entry)), splices)
    })
    const before = target.text.trimEnd() || (po.header ? text.slice(0, endOf(po.header)) : '')
    const added = `${[before, ...blocks].filter(Boolean).join('\n\n')}\n`
    return [
      without(
        text,
        moved.map(([entry]) => entry),
      ),
      withoutNamesakes(added),
    ]
  },

  remove({ text }, paths) {
    const { entries } = parsePo(text)
    const msgids = new Set(entries.map(({ msgctxt, msgid }) => (msgctxt ? undefined : msgid)))
    const isGoing = (entry: Entry) =>
      paths.some(
        (path) =>
          leadsTo(path, entry) && !(entry.msgctxt && path.length === 1 && msgids.has(path[0])),
      )
    return without(text, entries.filter(isGoing))
  },

  isEmpty: ({ text }) => !parsePo(text).entries.length,

  texts: (text) =>
    parsePo(text).entries.flatMap((entry) =>
      entry.msgstrRanges.map((range, index) => {
        const keyword = entry.msgid_plural === undefined ? 'msgstr' : `msgstr[${index}]`
        const spell = (value: string) => poField(keyword, value)
        return { ...range, path: pathOf(entry), value: entry.msgstr[index] ?? '', spell }
      }),
    ),
}
