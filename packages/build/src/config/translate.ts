import { isMapping } from '@t18n/core/source/tree.js'

export const ENGINE_NAMES = ['openai', 'deepl', 'libretranslate', 'apertium'] as const

/** Some texts to translate. */
export interface TranslateRequest {
  /** Locale codes, such as `en` and `pt-BR`. */
  from: string
  to: string
  /** Pieces of XML, in which a placeholder is `<x id="1"/>` and a tag is `<g id="2">…</g>`. */
  texts: string[]
  /** For each text, some lines on it: its key, its comment, the glossary's terms and more. */
  notes: string[]
  /** The setting of that name. */
  context?: string
  /** Is aborted by Ctrl+C, and when the time is up. */
  signal: AbortSignal
}

/** How `t18n translate` gets its texts. */
export interface TranslateSettings {
  /** A function gives one translation for each text, in their order. */
  engine: (typeof ENGINE_NAMES)[number] | ((request: TranslateRequest) => Promise<string[]>)
  /** The chat model, for `'openai'`. */
  model?: string
  /** The address of the service, in place of its maker's. */
  url?: string
  /** What the application is, and how it speaks to its readers. */
  context?: string
  /** By a term of the source language, its translation for each locale, or one for all. */
  glossary?: Readonly<Record<string, string | Readonly<Record<string, string>>>>
  /** Keys that are never sent. A branch covers its keys, and `*` matches anything. */
  ignore?: string | readonly string[]
  /** The seconds that one request may take. */
  timeout?: number
  /** How many requests may be under way at once. */
  concurrency?: number
}

const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''

function isAddress(value: unknown): boolean {
  const url = isText(value) && URL.canParse(value) && new URL(value)
  return !!url && /^https?:$/.test(url.protocol) && !url.username && !url.password
}

function isGlossary(value: unknown): boolean {
  const isEntry = (entry: unknown) =>
    isText(entry) || (isMapping(entry) && Object.values(entry).every(isText))
  return isMapping(value) && Object.keys(value).every(isText) && Object.values(value).every(isEntry)
}

const RULES: Record<keyof TranslateSettings, [expected: string, (value: unknown) => boolean]> = {
  engine: [
    `${ENGINE_NAMES.map((name) => `'${name}'`).join(', ')} or a function`,
    (value) => typeof value === 'function' || ENGINE_NAMES.some((name) => name === value),
  ],
  model: ['the name of a model', isText],
  url: ['an http or https address, with no password in it', isAddress],
  context: ['a text', (value) => typeof value === 'string'],
  glossary: ["like { berth: { de: 'Liege' }, Nightjet: 'Nightjet' }", isGlossary],
  ignore: ["like ['legal.*']", (value) => [value].flat().every(isText)],
  timeout: [
    'a number of seconds, up to 3600',
    (value) => typeof value === 'number' && value > 0 && value <= 3600,
  ],
  concurrency: [
    'a whole number from 1 to 64',
    (value) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= 64,
  ],
}

/** What is wrong with the setting `translate`. It quotes no value, since one may be a secret. */
export function problemWithTranslate(settings: object): string | undefined {
  for (const [name, value] of Object.entries(settings)) {
    if (!Object.hasOwn(RULES, name)) {
      const hint = /key/i.test(name) ? ' A key is read from the environment.' : ''
      return `There is no setting "translate.${name}". Use ${Object.keys(RULES).join(', ')}.${hint}`
    }
    const [expected, check] = RULES[name as keyof TranslateSettings]
    if (value !== undefined && !check(value)) return `"translate.${name}" must be ${expected}.`
  }
}
