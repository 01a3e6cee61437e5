// What a catalog file has besides its messages.
import type { FileContents } from '@t18n/files'
import { entriesByKey, isGettext, parsePo, pathKey } from '@t18n/files/formats/po/file.js'
import type { Language } from '../model/language.js'
import { loadedFile } from '../translations/files.js'

/** Finds the texts of a fuzzy PO entry, which the reader takes for no translation. */
export function fuzzyTexts({
  files,
}: Language): (keys: string[]) => Map<string, string> | undefined {
  const entries = files
    .filter(({ file }) => isGettext(file.format))
    .flatMap((contents) => [
      ...entriesByKey(parsePo(loadedFile(contents).text()), contents.namespace),
    ])
    .filter(
      ([, { flags, msgstr }]) => flags.includes('fuzzy') && msgstr.some((text) => text.trim()),
    )
  const byKey = new Map(entries)
  return (keys) => {
    const texts = byKey.get(pathKey(keys))?.msgstr
    return texts && new Map(texts.map((text, at) => [texts.length > 1 ? `[#${at}]` : '', text]))
  }
}

const linesByFile = new WeakMap<FileContents, string[]>()

/** Finding a key's line takes a slower parser, which a file with no comment is spared. */
function linesIfCommented(text: string): string[] {
  const lines = text.split('\n')
  return lines.some((line) => /^(#|\/[/*])/.test(line.trimStart())) ? lines : []
}

/** The comment right above a key, in one line. */
export function commentAbove(keys: readonly string[], language: Language): string {
  const contents = language.fileOf(keys)
  if (!contents) return ''
  const lines = linesByFile.get(contents) ?? linesIfCommented(loadedFile(contents).text())
  linesByFile.set(contents, lines)
  if (!lines.length) return ''

  const at = (language.locate(keys).line ?? 1) - 1
  const indentOf = (line = '') => line.length - line.trimStart().length
  const comment: string[] = []
  for (let above = at - 1; above >= 0; above--) {
    const line = (lines[above] as string).trim()
    // gettext's places, flags and old texts lie between an entry and its comment.
    if (isGettext(contents.file.format) && /^(#[:,|]|msgctxt |#\. js-lingui)/.test(line)) continue
    const mark = /^(#\.?|\/\/|\/?\*+\/?)/.exec(line)?.[0]
    // A line that lies deeper belongs to the text before, as a heading in Markdown may.
    if (!mark || indentOf(lines[above]) > indentOf(lines[at]) + 1 || line.startsWith('#~')) break
    comment.unshift(line.slice(mark.length).replace(/\*\/$/, '').trim())
  }
  return comment.join(' ').trim()
}
