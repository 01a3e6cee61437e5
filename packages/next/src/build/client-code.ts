// What the application's Client Components ask of the client. A loader is shown no graph of
// modules, so this follows the imports from the folders of the routes.
import { readdirSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { knownCode } from '@t18n/build/client/known-code.js'
import type { KnownCode } from '@t18n/build/client/parts.js'
import { prune } from '@t18n/build/client/pruning.js'
import type { OpenCatalog } from '@t18n/build/compiler/open.js'
import type { Application } from '@t18n/build/scanner/application.js'
import { readApplication } from '@t18n/build/scanner/disk/files.js'
import { FRAMEWORKS, OURS } from '@t18n/build/scanner/flow/imports.js'
import type { ModuleScan } from '@t18n/build/scanner/module.js'
import { T18nError } from '@t18n/locales'
import type { LoaderContext } from './project.js'
import { routeFolders, sourceFolder } from './routes.js'

const SCRIPT = /(?<!\.d)\.[cm]?[jt]sx?$/
/** Next imports these by itself. */
const CONVENTIONAL = /^(instrumentation-client|mdx-components)\./
const MDX = /\.mdx?$/
/** Next resolves these whether or not they are installed. */
const MARKERS = /^(server|client)-only$/
const COMPUTED_IMPORT = /\bimport\.meta\.glob|\brequire\.context|\bimport\(\s*[^\s"']/
const FROM_REACT = /from ?["']t18n\/react["']/

export interface ClientCode {
  /** Undefined if some of it may be out of sight. */
  code: KnownCode | undefined
  /** Whether some call of `l` may need the extra `formats`. */
  needsFormats: boolean
}

function entryFiles(context: LoaderContext): string[] {
  const base = sourceFolder(context.rootContext)
  const conventional = readdirSync(base).filter((name) => CONVENTIONAL.test(name))
  const routes = routeFolders(context.rootContext).flatMap((folder) => {
    context.addContextDependency(folder)
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    return names.map((name) => join(folder, name))
  })
  return [...routes, ...conventional.map((name) => join(base, name))]
}

/** A provider of `t18n/react` may be given the bundle of any catalog. */
function importsOwnProvider(text: string): boolean {
  return text
    .split(FROM_REACT)
    .slice(0, -1)
    .some((before) => /I18nProvider|\*/.test(before.split(/\b(?:import|export)\b/).at(-1) ?? ''))
}

function hidesCode({ file, text, imports }: ModuleScan, { resolve }: Application): boolean {
  const isKnown = (source: string): boolean =>
    [OURS, FRAMEWORKS, MARKERS].some((pattern) => pattern.test(source)) ||
    (!MDX.test(source) && resolve?.(source, file) !== undefined)
  return COMPUTED_IMPORT.test(text) || importsOwnProvider(text) || !imports.every(isKnown)
}

/** The modules that run in the browser. An action stays on the server, whoever imports it. */
function clientSide(app: Application, base: string): Application {
  const starts = [`pages${sep}`, 'instrumentation-client.'].map((name) => join(base, name))
  const isEntry = ({ file, text }: ModuleScan): boolean =>
    /["']use client["']/.test(text) || starts.some((start) => file.startsWith(start))
  const entries = app.modules.filter(isEntry)
  const byFile = new Map(app.modules.map((module) => [module.file, module]))
  const modules = new Set(entries)
  // The loop also visits what it adds.
  for (const { file, imports } of modules) {
    for (const source of imports) {
      const imported = byFile.get(app.resolve?.(source, file) ?? '')
      if (imported && !/^\s*["']use server["']/.test(imported.text)) modules.add(imported)
    }
  }
  // Server Components give the entries props that this does not see.
  return { ...app, modules: [...modules], exposed: new Set(entries.map(({ file }) => file)) }
}

export async function readClientCode(
  context: LoaderContext,
  catalog: OpenCatalog,
  names?: readonly string[],
): Promise<ClientCode> {
  const files = entryFiles(context)
  const scripts = files.filter((file) => SCRIPT.test(file) && statSync(file).isFile())
  const app = await readApplication(scripts, { names })
  for (const { file } of app.modules) context.addDependency(file)

  const client = clientSide(app, sourceFolder(context.rootContext))
  const pruned = prune(catalog, client, [])
  for (const { about, message, ...place } of pruned.doubts) {
    // The other doubts are about keys, which here the prop `messages` chooses.
    if (about === 'formats') context.emitWarning(new T18nError('NOT_PRUNED', message, place))
  }
  const isHidden =
    files.some((file) => file.endsWith('.mdx')) || app.modules.some((each) => hidesCode(each, app))
  const texts = client.modules.map(({ text }) => text)
  return {
    code: isHidden ? undefined : knownCode(texts, pruned),
    needsFormats: pruned.needsFormats,
  }
}
