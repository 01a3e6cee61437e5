import { T18nError } from '@t18n/core'
import { toolsFor } from '@t18n/files/formats/tool-registry.js'
import type { Change } from '@t18n/files/formats/tools.js'
import { type Edit, editsBetween } from '../../edits/edit.js'
import { leavesOf } from '../../model/forms.js'
import type { Project } from '../../project.js'
import { NOT_READ_BACK, refusal, store } from '../../store/store.js'
import { withDrafts } from '../../translations/draft.js'
import type { NewMessage } from './messages.js'

/** By path, the new text of each file that gets some of these messages, in its own format. */
export async function storedTexts(
  project: Project,
  messages: readonly NewMessage[],
): Promise<Map<string, string>> {
  const { model } = project
  const { source } = model
  if (!messages.length) return new Map()
  if (
    !source.files.some(
      ({ file }) => /^(?:ya?ml|json)$/.test(file.format) && toolsFor(file.format).edit,
    )
  ) {
    const message = `New messages go into a YAML or JSON file, and ${source.code} has none. Add an empty ${source.code}.yml.`
    throw new T18nError('CANNOT_STORE', message, { file: model.translations.folder.path })
  }
  const changes = messages.map(
    ({ keys, value }): Change => ({ keys, old: undefined, value, leaves: leavesOf(value) }),
  )
  const texts = new Map<string, string>()
  const { refused } = await withDrafts(model.translations, (read) =>
    store(changes, source, model, read, texts),
  )
  if (refused[0]) throw refusal(NOT_READ_BACK, refused[0].change.keys, refused[0].file)
  return texts
}

/** The edits that add messages to the source language. */
export async function messageEdits(
  project: Project,
  messages: readonly NewMessage[],
): Promise<Edit[]> {
  const texts = await storedTexts(project, messages)
  return [...texts].flatMap(([file, text]) => editsBetween(file, project.text(file), text))
}
