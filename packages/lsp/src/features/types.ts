import { writeEdits } from '@t18n/project/edits/disk.js'
import { Project } from '@t18n/project/project.js'
import { problemsOf } from '../worker/errors.js'
import type { Session } from '../worker/session.js'

/**
 * Renews the types when the editor has saved a translation file. A change on the disk does not,
 * since writing in the middle of a checkout or a rebase would stop Git.
 */
export async function renewTypes(session: Session, uri: string): Promise<void> {
  const { project, documents, start } = session
  if (start.options.renewTypes === false || !session.isInCatalog(documents.fileOf(uri) ?? ''))
    return
  const { typesEdits } = await import('@t18n/project/types/renewal.js')
  try {
    // What is still unsaved may yet be thrown away.
    const onDisk = new Project(project.settings)
    const open = [...documents.open.keys()].filter((file) => session.isInCatalog(file))
    const saved = open.every((file) => project.text(file) === onDisk.text(file)) ? project : onDisk
    saved.requireReadable()
    writeEdits(typesEdits(saved))
  } catch (error) {
    for (const { message } of problemsOf(error))
      console.warn(`The types were not renewed. ${message}`)
  }
}
