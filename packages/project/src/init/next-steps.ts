// What `t18n init` ends with.
import type { Settings } from '../settings.js'
import { describeStep } from '../stacks/index.js'
import { FOLDER } from '../stacks/servers.js'
import type { Stack } from '../stacks/stack.js'
import { readManifest, versionOf } from './manifest.js'
import { fields, literal, pathFrom } from './texts.js'

interface Outcome {
  stack?: Stack
  /** Whether the translations are the starter's. */
  isNew: boolean
  /** Whether the project had a folder `src`. */
  hasSrc: boolean
  /** What writes the types again, without the leading `npx`. */
  typesCommand: string
}

/** The arguments that open the catalog as the config describes it. */
function catalogArguments(settings: Settings): string {
  const { dir, defaultLocale, pattern, syntax, empty, regional } = settings
  const path = literal(pathFrom('.', dir))
  const place = pattern ? `new FileLoader(${path}, { ${fields({ pattern })} })` : path
  const source = defaultLocale === 'en' ? undefined : defaultLocale
  const options = fields({ defaultLocale: source, syntax, empty, regional }).join(', ')
  return options ? `${place}, { ${options} }` : place
}

function plainProgram(settings: Settings, isNew: boolean): string {
  const code = [
    `import { ${settings.pattern ? 'FileLoader, ' : ''}I18n } from 't18n'`,
    `const { t } = new I18n(${literal(settings.defaultLocale)}, ${catalogArguments(settings)})`,
    ...(isNew ? ["t.hello({ name: 'Ann' })"] : []),
  ]
  return describeStep({ say: 'Next, translate in your code:', code: code.join('\n') })
}

function oldNext(): string[] {
  const [major, minor] = versionOf(readManifest(), 'next') ?? [Infinity, 0]
  if (major > 16 || (major === 16 && minor >= 3)) return []
  return [
    `For the App Router, t18n needs Next.js 16.3 or later. Upgrade from ${major}.${minor} first.`,
  ]
}

function stackSteps({ name, title, page, steps }: Stack, settings: Settings): string[] {
  function withCatalog(code: string): string {
    if (!code.includes(`(${FOLDER})`)) return code
    const imports = settings.pattern ? "import { FileLoader } from 't18n'\n" : ''
    return imports + code.replace(FOLDER, () => catalogArguments(settings))
  }
  return [
    `Next, set up ${title}. There is more in node_modules/t18n/docs/${page}.`,
    ...(name === 'next' ? oldNext() : []),
    ...steps.map((step, index) => {
      const say = steps.length > 1 ? `${index + 1}. ${step.say}` : step.say
      return describeStep({ ...step, say, code: withCatalog(step.code) })
    }),
  ]
}

/** From an untranslated app to a translated one. With no code in sight, there is nothing to extract. */
function wayOn({ src, defaultLocale }: Settings, { stack, hasSrc }: Outcome): string[] {
  if (!src && !stack && !hasSrc) return []
  const flag = src ? '' : ` --src ${hasSrc ? 'src' : '.'}`
  const other = defaultLocale.startsWith('de') ? 'fr' : 'de'
  return [
    `Then run "npx t18n extract${flag}" to move your code's texts into the translations,`,
    `and "npx t18n translate --locale ${other}" to have a machine translate them.`,
  ]
}

export function nextSteps(settings: Settings, outcome: Outcome): string {
  const { stack, isNew, typesCommand } = outcome
  const paragraphs = [
    ...(stack ? stackSteps(stack, settings) : [plainProgram(settings, isNew)]),
    `After you edit a translation, run "npx ${typesCommand}", or keep it running with --watch.
Run "npx t18n check" to find what is missing or broken.`,
    wayOn(settings, outcome).join('\n'),
  ]
  return paragraphs.flatMap((text) => (text ? `\n${text}` : [])).join('\n')
}
