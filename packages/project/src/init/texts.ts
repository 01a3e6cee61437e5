// What `t18n init` writes and says.
import { isAbsolute, relative, sep } from 'node:path'
import type { Settings } from '../settings.js'

export const STARTER = `hello: Hello, %{name}!
messages: !!pl
  1: You have one message
  n: You have %1 messages
`

/** A string, a list of them or a boolean, as JavaScript. */
function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  const json = JSON.stringify(value)
  return typeof value === 'string' && !/['\\]/.test(json) ? `'${value}'` : json
}

function fields(object: object): string[] {
  return Object.entries(object).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}: ${literal(value)}`,
  )
}

function pathFrom(folder: string, path: string): string {
  const short = relative(folder, path).replaceAll(sep, '/')
  return isAbsolute(short) || short.startsWith('../') ? short : `./${short}`
}

/** @param folder Where the config file lies, since its paths start there. */
export function configText(settings: Settings, folder: string, isCommonJs: boolean): string {
  const { defaultLocale, pattern, syntax, empty, regional } = settings
  const dir = pathFrom(folder, settings.dir)
  const lines = fields({ dir, defaultLocale, pattern, syntax, empty, regional })
  return [
    '// Read by the t18n command and the Vite plugin. Give your catalog the same options.',
    isCommonJs ? 'module.exports = {' : 'export default {',
    ...lines.map((line) => `  ${line},`),
    '}\n',
  ].join('\n')
}

/** A program that reads the catalog as the config describes it. */
function program({ dir, defaultLocale, pattern, syntax, empty, regional }: Settings): string[] {
  const path = literal(pathFrom('.', dir))
  const place = pattern ? `new FileLoader(${path}, { ${fields({ pattern })} })` : path
  const source = defaultLocale === 'en' ? undefined : defaultLocale
  const options = fields({ defaultLocale: source, syntax, empty, regional }).join(', ')
  const args = [literal(defaultLocale), place, options && `{ ${options} }`].filter(Boolean)
  return [
    `import { ${pattern ? 'FileLoader, ' : ''}I18n } from 't18n'`,
    `const { t } = new I18n(${args.join(', ')})`,
  ]
}

/** @param typesCommand What writes the types again, without the leading `npx`. */
export function nextSteps(settings: Settings, isNew: boolean, typesCommand: string): string {
  const code = [...program(settings), ...(isNew ? ["t.hello({ name: 'Ann' })"] : [])]
  return [
    '\nNext, translate in your code:\n',
    ...code.map((line) => `  ${line}`),
    `\nAfter you edit a translation, run "npx ${typesCommand}", or keep it running with --watch.`,
    'Run "npx t18n check" to find what is missing or broken.',
  ].join('\n')
}
