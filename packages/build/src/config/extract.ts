import { isMapping } from '@t18n/core/source/tree.js'

/** What `t18n extract` and `HARD_CODED_TEXT` take for text, beyond their own rules. */
export interface ExtractSettings {
  /** Attributes, props and properties whose values are text. */
  attributes?: readonly string[]
  /** Those whose values never are. */
  ignoreAttributes?: readonly string[]
  /** Functions whose arguments are text. `notify` also stands for `notify.error`. */
  functions?: readonly string[]
  /** Those whose arguments never are. */
  ignoreFunctions?: readonly string[]
  /** Globs of files to leave alone, from the config's folder. */
  ignoreFiles?: readonly string[]
}

export const EXTRACT_SETTINGS: readonly string[] = [
  'attributes',
  'ignoreAttributes',
  'functions',
  'ignoreFunctions',
  'ignoreFiles',
] satisfies (keyof ExtractSettings)[]

export function isExtractSettings(value: unknown): boolean {
  const isList = (list: unknown) =>
    Array.isArray(list) && list.every((name) => typeof name === 'string' && name !== '')
  return (
    isMapping(value) &&
    Object.entries(value).every(([name, list]) => EXTRACT_SETTINGS.includes(name) && isList(list))
  )
}
