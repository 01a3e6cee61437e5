import { checkOptions } from '@t18n/core/catalog/options.js'
import { isMapping } from '@t18n/core/source/tree.js'
import { T18nError } from '@t18n/locales'
import type { Config } from './config.js'
import { EXTRACT_SETTINGS, isExtractSettings } from './extract.js'
import { problemWithTranslate } from './translate.js'

type Rule = [expected: string, check: (value: unknown) => boolean]

const isText = (value: unknown): boolean => typeof value === 'string' && value !== ''
const areTexts = (value: unknown): boolean => [value].flat().every(isText)
const isSeverity = (value: unknown): boolean => /^(error|warning|off)$/.test(value as string)
const tableOf = (check: Rule[1]) => (value: unknown) =>
  isMapping(value) && Object.values(value).every(check)

const RULES: Record<keyof Config, Rule> = {
  dir: ['a path', isText],
  defaultLocale: ['a locale code', isText],
  secondLanguages: ["like { kk: 'ru' }", isMapping],
  regional: ['true or false', (value) => typeof value === 'boolean'],
  empty: ["'text' or 'missing'", isText],
  syntax: ['the name of a syntax', isText],
  pattern: ['a pattern or a list of them', areTexts],
  formats: ['functions by file extension', isMapping],
  filters: ['{ on, off }', isMapping],
  extensions: ['a path or a list of paths', areTexts],
  src: ['a path or a list of paths', areTexts],
  names: ['a name or a list of names', areTexts],
  keep: ['the path of a key or a branch, or a list of them', areTexts],
  extract: [`an object of lists, with any of ${EXTRACT_SETTINGS.join(', ')}`, isExtractSettings],
  lock: ['a path', isText],
  translate: ["like { engine: 'deepl' }", isMapping],
  rules: ["like { MISSING_KEY: 'error' }, with 'error', 'warning' or 'off'", tableOf(isSeverity)],
  ignore: ["like { UNUSED_KEY: ['errors.*'] }", tableOf(areTexts)],
}

export function checkConfig(config: unknown, file: string): asserts config is Config {
  const invalid = (message: string) => new T18nError('INVALID_CONFIG', message, { file })
  if (!isMapping(config)) throw invalid('The file must export an object as its default.')
  for (const [name, value] of Object.entries(config)) {
    if (!Object.hasOwn(RULES, name)) {
      throw invalid(`There is no setting "${name}". Use ${Object.keys(RULES).join(', ')}.`)
    }
    const [expected, check] = RULES[name as keyof Config]
    if (value !== undefined && !check(value)) throw invalid(`"${name}" must be ${expected}.`)
  }
  const problem = problemWithTranslate(Object(config.translate))
  if (problem) throw invalid(problem)
  try {
    const { defaultLocale, secondLanguages, filters, regional, empty, syntax } = config
    checkOptions({ defaultLocale, secondLanguages, filters, regional, empty, syntax })
  } catch (error) {
    throw invalid((error as Error).message)
  }
}
