import { isDeepStrictEqual } from 'node:util'
import { T18nError } from '@t18n/core'
import { decodeFile, encodeFile, type FileContents } from '@t18n/files'
import { toolsFor } from '@t18n/files/formats/tool-registry.js'
import { counted, shortPath } from '@t18n/project/io/describe.js'
import { withProgress } from '@t18n/project/io/progress.js'
import { writeFiles } from '@t18n/project/io/write.js'
import { loadSettings } from '@t18n/project/settings.js'
import { type ReadDraft, withDrafts } from '@t18n/project/translations/draft.js'
import { readTranslations } from '@t18n/project/translations/translations.js'
import { print } from '../output.js'
import { type CommandDefinition, FOLDER } from './command.js'

export const normalize: CommandDefinition<{ check?: boolean }> = {
  name: 'normalize',
  description: 'sort the keys of YAML and JSON files, and change nothing else',
  examples: ['normalize ./i18n', 'normalize ./i18n --check'],
  configure(command) {
    command
      .argument(...FOLDER)
      .option('--check', 'write nothing, and exit with 1 if a file is not sorted')
  },
  async run([dir], flags) {
    const translations = readTranslations(await loadSettings(dir, flags))
    const all = [...translations.locales.values()].flatMap(({ files }) => files)
    const files = all.filter(({ file }) => toolsFor(file.format).sort)
    const sorted = await withDrafts(translations, (read) =>
      Array.from(withProgress('Sorting', files), (contents) => sort(contents, read)).flat(),
    )

    // A file with several locales is listed, and read back, once for each.
    const changes = [...new Map(sorted.map((change) => [change.path, change])).values()]
    const count = (list: FileContents[]) => new Set(list.map(({ file }) => file.path)).size

    if (!flags.check) writeFiles(changes.map(({ path, bytes }) => [path, bytes]))
    for (const { path, line } of changes) {
      if (flags.check)
        print(`${shortPath(path)}:${line}:1: Keys are out of order. Run t18n normalize.`)
      else print(`Sorted ${shortPath(path)}.`)
    }
    if (!changes.length) print(`${counted(count(files), 'file')} in order.`)
    if (all.length > files.length) {
      print(`${counted(count(all) - count(files), 'file')} in other formats left alone.`)
    }
    return flags.check && changes.length ? 1 : 0
  },
}

interface Change {
  path: string
  bytes: Buffer
  /** The first line that moves. */
  line: number
}

function sort({ file, tree }: FileContents, read: ReadDraft): Change[] {
  const { path, format } = file
  const decoded = decodeFile(path)
  const text = toolsFor(format).sort?.(decoded.text, path) as string
  if (text === decoded.text) return []
  const bytes = encodeFile(text, decoded)
  const lines = decoded.text.split('\n')
  const line = text.split('\n').findIndex((each, at) => each !== lines[at]) + 1
  if (isDeepStrictEqual(read(file, bytes)?.tree, tree)) return [{ path, bytes, line }]
  const message =
    'Sorting would change what this file means, so nothing was written. Sort it by hand; ' +
    'a text with |+ or a comment inside a one-line mapping is the usual cause.'
  throw new T18nError('CANNOT_NORMALIZE', message, { file: path, line, column: 1 })
}
