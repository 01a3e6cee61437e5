import type { Edit } from '../../edits/edit.js'
import { STARTER } from '../../init/texts.js'
import type { Project } from '../../project.js'

const USE = /\bt(?:\.|\(['"`])(?:hello|messages)\b/

/** Empties the file of examples that `init` wrote, if no one has edited, translated or used them. */
export async function starterRemoval(project: Project): Promise<Edit[]> {
  const { source, targets } = project.model
  const file = source.files
    .map((contents) => contents.file.path)
    .find((path) => project.text(path) === STARTER)
  const modules = (await project.application())?.modules ?? []
  const isUsed =
    targets.some(({ messages }) => messages.size) ||
    modules.some(({ text, isBuilt }) => !isBuilt && USE.test(text))
  return file && !isUsed ? [{ file, start: 0, end: STARTER.length, text: '' }] : []
}
