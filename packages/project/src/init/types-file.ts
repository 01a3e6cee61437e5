// Where the declaration file goes, so that TypeScript takes it.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { T18nError } from '@t18n/core'
import { shortPath } from '../io/describe.js'
import { findClash } from '../types/clash.js'
import { HEADER } from '../types/declarations.js'
import { TypeScriptProject } from './tsconfig.js'

export const DEFAULT_TYPES_FILE = 't18n.d.ts'
const NAMES = [DEFAULT_TYPES_FILE, 'translations.d.ts', 't18n-translations.d.ts']

function textOf(file: string): string {
  return existsSync(file) && statSync(file).isFile() ? readFileSync(file, 'utf8') : ''
}

/** Whether `t18n types` wrote a file, as the type of `t` and not for a second catalog. */
function isOurs(file: string): boolean {
  const text = textOf(file)
  return text.includes(HEADER) && text.includes('interface Register')
}

/** Throws unless the types may be written to this file. */
export function checkTypesFile(out: string): void {
  if (!/\.[cm]?ts$/.test(out) || (existsSync(out) && !statSync(out).isFile())) {
    throw new T18nError('INVALID_OPTION', '--out must name a TypeScript file, such as t18n.d.ts.')
  }
  const existing = textOf(out)
  if (existing.trim() && !existing.includes(HEADER)) {
    const message = 't18n did not write this file, so will not replace it. Give another --out.'
    throw new T18nError('FILE_EXISTS', message, { file: out })
  }
}

/** The files that the project would take, the best first. */
function placesIn(project: TypeScriptProject | undefined): string[] {
  const folders = ['.', 'src', ...(project?.folders ?? [])]
  return folders
    .map((folder) => relative('.', folder).replaceAll(sep, '/'))
    .filter((folder) => !folder.startsWith('.'))
    .flatMap((folder) => NAMES.map((name) => shortPath(join(folder, name))))
    .filter((file) => (project?.includes(file) ?? true) && !findClash(file))
}

/**
 * For `init`: the file that is there already, or else the best free place.
 *
 * @param usual The stack's own place, if it has one.
 */
export function chooseTypesFile(usual?: string): string {
  const project = TypeScriptProject.find('.')
  // A tsconfig.json that comes later, or that cannot be read yet, is surest to include src/.
  const guess = !project && existsSync('src') ? [`src/${DEFAULT_TYPES_FILE}`] : []
  const places = placesIn(project)
  const first = usual ? [usual] : []
  const kept = [...first, ...places].find(isOurs)
  return kept ?? [...first, ...guess, ...places, ...NAMES].find(isFree) ?? DEFAULT_TYPES_FILE
}

function isFree(file: string): boolean {
  return !existsSync(file)
}

/** For `types` without --out: t18n.d.ts, unless the project takes its types from another file. */
export function defaultTypesFile(): string {
  if (isOurs(DEFAULT_TYPES_FILE)) return DEFAULT_TYPES_FILE
  return placesIn(TypeScriptProject.find('.')).find(isOurs) ?? DEFAULT_TYPES_FILE
}

/** The warning for a file that TypeScript would leave out, so that any key would compile. */
export function findIgnored(out: string): T18nError | undefined {
  const file = resolve(out)
  const projects = [dirname(file), '.'].flatMap((folder) => TypeScriptProject.find(folder) ?? [])
  const [project] = projects
  if (!project || projects.some((each) => each.isIncomplete || each.includes(file))) return

  const entry = relative(dirname(project.file), file).replaceAll(sep, '/')
  const place = placesIn(project).find((each) => isOurs(each) || isFree(each))
  const remedy = `${place ? `Give --out ${place}, or add` : 'Add'} "${entry}" to its "files".`
  const problem = `${shortPath(project.file)} does not include this file, so wrong keys will compile.`
  return new T18nError('TYPES_IGNORED', `${problem} ${remedy}`, { file })
}
