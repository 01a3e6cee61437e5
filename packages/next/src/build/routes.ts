// The application's routes: its pages, and those outside app/[locale]/ that the proxy must leave alone.
import { existsSync, readdirSync } from 'node:fs'
import { basename, join, sep } from 'node:path'
import { isParam, type Pattern, spell } from '@t18n/web/routing/paths.js'

const ROUTE_FILE = /^(page|route)\./
const IMAGE_FILE = /^((?:icon|apple-icon|opengraph-image|twitter-image)\d?)\.[jt]sx?$/
const PAGES_ROUTER_FILE = /\.([jt]sx?|mdx?)$/

/** A group, or a parallel route's slot. */
const isHidden = (folder: string): boolean => /^(\(.*\)$|@)/.test(folder)

/** Each file below a folder, as its folders and then its name. Private ones are left out. */
function filesIn(folder: string, above: readonly string[] = []): string[][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = [...above, entry.name]
    // What starts with a param is the locale's, or would take every path from the proxy.
    if (entry.name.startsWith('_') || (entry.name.startsWith('[') && above.every(isHidden)))
      return []
    return entry.isDirectory() ? filesIn(join(folder, entry.name), path) : [path]
  })
}

function segmentPattern(segment: string): string {
  if (segment.startsWith('[[...')) return '(/.+)?'
  if (segment.startsWith('[...')) return '/.+'
  if (segment.startsWith('[')) return '/[^/]+'
  return `/${encodeURI(segment).replace(/[^\w%-]/g, '\\$&')}`
}

const patternOf = (segments: readonly string[]): string =>
  segments.map((segment) => (isHidden(segment) ? '' : segmentPattern(segment))).join('')

function appRoute(path: readonly string[]): string {
  const folders = path.slice(0, -1)
  const file = path.at(-1) ?? ''
  if (ROUTE_FILE.test(file)) return patternOf(folders)
  const image = IMAGE_FILE.exec(file)?.[1]
  if (!image) return ''
  // Within a group Next adds a hash to the name, and `generateImageMetadata` adds an id.
  const hash = folders.some(isHidden) ? '-[a-z\\d]{1,6}' : ''
  return `${patternOf([...folders, image])}${hash}(/[^/]+)?`
}

function pagesRoute(path: readonly string[]): string {
  const file = path.at(-1) ?? ''
  if (!PAGES_ROUTER_FILE.test(file)) return ''
  const name = file.replace(PAGES_ROUTER_FILE, '')
  return patternOf([...path.slice(0, -1), ...(name === 'index' ? [] : [name])])
}

/** The folder that holds `app`. */
export const sourceFolder = (project: string): string =>
  existsSync(join(project, 'app')) || !existsSync(join(project, 'src/app'))
    ? project
    : join(project, 'src')

/** Those of `app` and `pages` that the project has. */
export const routeFolders = (project: string): string[] =>
  ['app', 'pages'].map((name) => join(sourceFolder(project), name)).filter(existsSync)

/** The paths of the App Router's pages and route handlers, below the locale's folder if there is one. */
export function localePages(project: string, param: string | false): Pattern[] {
  const app = join(sourceFolder(project), 'app')
  const files = existsSync(app) ? readdirSync(app, { recursive: true, encoding: 'utf8' }) : []
  return files.flatMap((file) => {
    const folders = file.split(sep).filter((name) => !isHidden(name))
    if (!ROUTE_FILE.test(folders.pop() ?? '')) return []
    if (param && folders.shift() !== `[${param}]`) return []
    return [folders.map((name) => (isParam(name) ? name : spell(name)))]
  })
}

/** A regular expression's source for each route in `app` or `pages`. The home page is the proxy's. */
export const outsideRoutes = (folder: string): string[] =>
  filesIn(folder)
    .map(basename(folder) === 'app' ? appRoute : pagesRoute)
    .filter(Boolean)
