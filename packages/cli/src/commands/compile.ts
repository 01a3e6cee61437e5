import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { type CompiledCatalog, importerTable, loaderFields, localeModule } from '@t18n/build'
import { compileOpened } from '@t18n/build/compiler/catalog.js'
import { formatOf } from '@t18n/build/compiler/format.js'
import { openCatalog } from '@t18n/build/compiler/open.js'
import { catalogOptionsOf } from '@t18n/build/config/config.js'
import { type Loader, T18nError } from '@t18n/core'
import { COMPILED_VERSION } from '@t18n/core/loaders/loader.js'
import { counted, describeError, shortPath } from '@t18n/project/io/describe.js'
import { writeFiles } from '@t18n/project/io/write.js'
import { loadSettings, type Settings } from '@t18n/project/settings.js'
import { readTranslations } from '@t18n/project/translations/translations.js'
import { print, printError } from '../output.js'
import { type CommandDefinition, FOLDER, repeated } from './command.js'
import { compileForClient } from './compile-client.js'
import { replaceOutput } from './compile-output.js'

const DECLARATION = `import type { Loader } from 't18n/runtime'

declare const loader: Loader
export default loader
`

const warn = (warning: T18nError): void => printError(describeError(warning, 'warning'))

/** It holds the file's name, so a copy that somebody keeps beside it is not taken for ours. */
const headerOf = (name: string): string => `// ${name}: written by t18n compile, format `

/** The version of the format, if this command wrote the file. */
function versionOf(path: string): number | undefined {
  if (!/\.[jt]s$/.test(path) || !statSync(path, { throwIfNoEntry: false })?.isFile()) return
  const header = headerOf(basename(path))
  const text = readFileSync(path, 'utf8')
  return text.startsWith(header) ? Number.parseFloat(text.slice(header.length)) : undefined
}

function modulesOf(catalog: CompiledCatalog, out: string): Map<string, string> {
  const table = importerTable(catalog, (code) => `./${code}.js`)
  const fields = loaderFields(catalog, 'modules')
  const files: [name: string, body: string][] = [...catalog.locales].map(([code, tree]) => [
    `${code}.js`,
    localeModule(tree),
  ])
  // The index comes after the modules, so that it never names one that is not there yet.
  files.push(['index.js', `const modules = ${table}\n\nexport default {\n${fields}\n}\n`])
  files.push(['index.d.ts', DECLARATION])
  const format = formatOf(catalog)
  return new Map(
    files.map(([name, body]) => [
      join(out, name),
      `${headerOf(name)}${format}. Edit the translations instead.\n${body}`,
    ]),
  )
}

/** Whether the nearest package.json has Node read a folder's .js files as ES modules. */
function isModuleScope(folder: string): boolean {
  const file = join(folder, 'package.json')
  if (!existsSync(file)) return dirname(folder) !== folder && isModuleScope(dirname(folder))
  try {
    return JSON.parse(readFileSync(file, 'utf8')).type === 'module'
  } catch {
    return false
  }
}

/** Elsewhere Node has to guess the module type and warns, or under "commonjs" fails. */
function declareModuleType(out: string): void {
  if (isModuleScope(out)) return
  const file = join(out, 'package.json')
  const wouldChangeOthers = readdirSync(out, { recursive: true, encoding: 'utf8' }).some(
    (name) => /\.[jt]sx?$/.test(name) && versionOf(join(out, name)) === undefined,
  )
  if (existsSync(file) || wouldChangeOthers) {
    const message =
      'Node may not read these files as ES modules: no package.json says "type": "module", and ' +
      'the folder has other files that it would change. Give --out a folder of its own.'
    warn(new T18nError('NOT_MODULE_SCOPE', message, { file: out }))
  } else writeFiles([[file, '{ "type": "module" }\n']])
}

interface Flags {
  out: string
  client?: boolean
  /** True if it names no path. */
  src?: string[] | true
}

function sourcesOf({ client, src }: Flags, settings: Settings): string[] | undefined {
  if (!src) return
  if (!client) throw new T18nError('INVALID_OPTION', '--src prunes bundles. Give --client too.')
  const paths = src === true ? settings.src : src
  if (paths) return paths
  throw new T18nError('INVALID_OPTION', 'Give --src a path, or set "src" in t18n.config.js.')
}

export const compile: CommandDefinition<Flags> = {
  name: 'compile',
  description: 'Write the translations as ES modules or bundles, for browsers and quick starts.',
  examples: [
    'compile ./i18n --out src/translations',
    'compile --client --src src --out public/i18n',
  ],
  configure(command) {
    command
      .argument(...FOLDER)
      .requiredOption('-o, --out <dir>', 'the folder for the modules')
      .option('--client', 'write JSON bundles for t18n/client')
      .option(
        '--src [path]',
        'with --client, keep only what this code can reach; may be repeated',
        (path: string, earlier) => repeated(path, Array.isArray(earlier) ? earlier : []),
      )
  },

  async run([dir], flags) {
    const settings = await loadSettings(dir, flags)
    const src = sourcesOf(flags, settings)
    const { locales, warnings } = readTranslations(settings)
    for (const warning of warnings) warn(warning)
    const loader: Loader = {
      available: () => [...locales.keys()],
      load: (code) => locales.get(code)?.tree ?? {},
    }
    const options = { ...catalogOptionsOf(settings), onWarning: warn }
    const opened = await openCatalog(loader, options)
    const out = resolve(flags.out)
    if (flags.client) {
      await compileForClient(opened, out, settings, src)
      return 0
    }

    const catalog = compileOpened(opened)
    replaceOutput(out, modulesOf(catalog, out), { version: COMPILED_VERSION, versionOf })
    declareModuleType(out)
    print(`Compiled ${counted(catalog.locales.size, 'locale')} to ${shortPath(out)}.`)
    return 0
  },
}
