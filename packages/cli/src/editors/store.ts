import { T18nError } from '@t18n/core'
import { decodeFile, encodeFile, type FileContents, mergeFiles } from '@t18n/files'
import { declaredCharset as declaredPoCharset } from '@t18n/files/formats/po/charset.js'
import { formsOf, textOf } from '../lock/record.js'
import { type Leaf, leavesOf } from '../model/forms.js'
import { idOf, stepsId } from '../model/id.js'
import { Language } from '../model/language.js'
import type { Model } from '../model/model.js'
import type { ReadDraft } from '../project/draft.js'
import type { LocaleFiles } from '../project/project.js'
import type { Change, Destination, Editor } from './change.js'
import { Destinations } from './destination.js'
import { editJson } from './json.js'
import { editPo } from './po.js'
import { editYaml } from './yaml.js'

const EDITORS = new Map<string, Editor>([
  ['yml', editYaml],
  ['yaml', editYaml],
  ['json', editJson],
  ['po', editPo],
])

const NEW_FILE = { text: '', encoding: 'utf-8', bom: false, lineEnd: '\n' } as const

export interface Stored {
  writes: [path: string, content: Buffer][]
  /** The locale as it will be. */
  locale: LocaleFiles
  /** The texts for which their file's format has no place. */
  dropped: Map<Leaf, Change>
}

/**
 * Works out the new contents of one locale's files, and writes nothing. They are read back as the
 * loader would, and refused unless they have the changes and no other.
 */
export function store(changes: Change[], target: Language, model: Model, read: ReadDraft): Stored {
  const destinations = new Destinations(model, target)
  const byFile = new Map<Destination, Change[]>()
  for (const change of changes) {
    const destination = destinations.of(change)
    if (!byFile.has(destination)) byFile.set(destination, [])
    byFile.get(destination)?.push(change)
  }

  const writes: Stored['writes'] = []
  const dropped: Stored['dropped'] = new Map()
  const files = new Map(target.files.map((contents) => [contents.file.name, contents]))
  for (const [destination, own] of byFile) {
    const { file, contents } = destination
    const edit = EDITORS.get(file.format)
    if (!edit) throw refusal(`t18n cannot write .${file.format} files`, own[0]?.keys, file.path)
    const charset = file.format === 'po' ? declaredPoCharset : undefined
    const decoded = contents ? decodeFile(file.path, charset) : NEW_FILE
    let last: { text: string; draft?: FileContents } | undefined
    const readText = (text: string) => {
      if (last?.text !== text) last = { text, draft: read(file, encodeFile(text, decoded)) }
      return last.draft
    }
    const drop = (change: Change, leaf: Leaf) => void dropped.set(leaf, change)
    const text = edit(decoded.text, own, { ...destination, model, read: readText, drop })
    const draft = readText(text)
    if (!draft) throw refusal('The edited file would not load', own[0]?.keys, file.path)
    files.set(file.name, draft)
    writes.push([file.path, encodeFile(text, decoded)])
  }

  const sorted = [...files].sort(([a], [b]) => byPath(a, b)).map(([, contents]) => contents)
  const locale = { code: target.code, files: sorted, tree: mergeFiles(sorted) }
  const wrong = firstDifference(new Language(locale, model.source), target, changes, dropped)
  if (wrong) {
    const file = (target.fileOf(wrong)?.file ?? [...byFile.keys()][0]?.file)?.path
    throw refusal('The file would not give back the same text', wrong, file)
  }
  return { writes, locale, dropped }
}

/** The order in which the loader walks a folder. */
function byPath(a: string, b: string): number {
  return a.replaceAll('/', '\0') < b.replaceAll('/', '\0') ? -1 : 1
}

function firstDifference(
  after: Language,
  before: Language,
  changes: Change[],
  dropped: Stored['dropped'],
) {
  // i18next spells the form for 0 as `zero`.
  const spell = ({ steps, value }: Leaf) => `${stepsId(steps).replace('[0]', '[zero]')} ${value}`
  const lost = changes.find(({ keys, leaves }) => {
    const stored = leavesOf(after.messages.get(idOf(keys))?.value).map(spell)
    // Markup on a branch above adds a tag to the text.
    const all = new Set(
      stored.flatMap((each) => [
        each,
        each.replace(/^([^ ]*?)!(markdown|textile|html|escape) /, '$1 '),
      ]),
    )
    return leaves.some((leaf) => !dropped.has(leaf) && !all.has(spell(leaf)))
  })
  const changed = new Set(changes.map(({ keys }) => idOf(keys)))
  const disturbed = [...before.messages.values()].find(
    ({ id, value }) =>
      !changed.has(id) && textOf(formsOf(value)) !== textOf(formsOf(after.messages.get(id)?.value)),
  )
  return (lost ?? disturbed)?.keys
}

function refusal(problem: string, keys: string[] = [], file?: string): T18nError {
  const message = `${problem}, so nothing was written. Edit ${idOf(keys)} by hand, or move it to a YAML file.`
  return new T18nError('CANNOT_STORE', message, { file })
}
