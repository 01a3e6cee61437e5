// The branch that a file's messages go under.
import { basename, dirname, extname, relative, sep } from 'node:path'
import { camelCase, wordsInName } from '../text/names.js'

/** Names that say what a file is to its framework, and not what it is about. */
const ROLE =
  /^(?:index|\+?page|\+?layout|route|template|default|loading|actions?|\+server|\+page\.server|\[.*\])$/i
/** Folders that only sort files, and those of a route that are no part of its name. */
const SORTING = /^(?:src|app|pages|routes|components|lib|\.\.|\(.*\)|\[.*\]|@.*)$/

const nameOf = (text: string): string => camelCase(wordsInName(text))

/** @param owner The component, if the text is in one. */
export function branchOf(file: string, owner: string | undefined): string {
  const stem = basename(file, extname(file))
  const isRoute = /^\+?(?:page|layout)$/.test(stem)
  if (owner && !isRoute && !ROLE.test(owner) && nameOf(owner)) return nameOf(owner)
  if (!ROLE.test(stem)) return nameOf(stem) || 'app'
  const folders = relative('.', dirname(file))
    .split(sep)
    .filter((name) => !SORTING.test(name))
  const fallback = /page|index/.test(stem) ? 'home' : nameOf(stem)
  return nameOf(folders.slice(isRoute ? -2 : -1).join('-')) || fallback || 'app'
}
