import { existsSync } from 'node:fs'
import type { Edit } from '../edits/edit.js'
import { readLargeText } from '../io/read.js'
import type { Model } from '../model/model.js'
import type { Project } from '../project.js'
import { declarationPieces, printPiece } from './declarations.js'
import { declarationMap, mapFileOf } from './map.js'
import { findTypesFiles, type TypesFile } from './search.js'

/**
 * The edits that bring a project's declaration files and their maps up to date. There are none
 * if it has no such file.
 *
 * @param model The translations as they will be.
 * @param files Names the files, which need not be there yet.
 */
export function typesEdits(
  project: Project,
  model: Model = project.model,
  files: readonly TypesFile[] = findTypesFiles(project.model),
): Edit[] {
  return files.flatMap(({ file, name, withoutMap }) => {
    const pieces = declarationPieces(model, name)
    const mapFile = withoutMap ? undefined : mapFileOf(file)
    return [
      ...replacement(file, pieces.map(printPiece).join('')),
      ...(mapFile ? replacement(mapFile, declarationMap(pieces, model, file)) : []),
    ]
  })
}

/** One edit for the whole file, since a diff of two large ones would take long. */
function replacement(file: string, text: string): Edit[] {
  const old = existsSync(file) ? readLargeText(file) : ''
  return old === text ? [] : [{ file, start: 0, end: old.length, text }]
}
