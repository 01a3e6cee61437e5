import { filesAt } from '@t18n/build/scanner/disk/listing.js'
import type { Project } from '../project.js'
import { type Extraction, extract } from './extract.js'

/**
 * Extracts from some paths of the project's code, or from all. The rest is still read, since it
 * tells where a module runs, and what is compared.
 */
export function extractFrom(project: Project, paths?: readonly string[]): Promise<Extraction> {
  const files = paths && new Set(paths.flatMap((path) => filesAt(path, new Map())))
  return extract(project, { only: files && (({ file }) => files.has(file)) })
}
