// What the project's package.json says.
import { existsSync, readFileSync } from 'node:fs'
import { T18nError } from '@t18n/core'

export interface Manifest {
  type?: string
  dependencies?: object
  devDependencies?: object
}

/** ICU comes first, since i18next-icu changes what i18next's files mean. */
const LIBRARIES = {
  icu: [
    'next-intl',
    'use-intl',
    'react-intl',
    'intl-messageformat',
    '@formatjs/intl',
    '@lingui/core',
    '@lingui/react',
    '@messageformat/core',
    'svelte-i18n',
    'ember-intl',
    'i18next-icu',
  ],
  vue: ['vue-i18n', 'petite-vue-i18n', '@nuxtjs/i18n', '@intlify/core'],
  i18next: ['i18next', 'react-i18next', 'next-i18next', 'remix-i18next', 'i18next-vue'],
}

type Family = keyof typeof LIBRARIES

/** The package.json of the working directory, if it has one. */
export function readManifest(): Manifest {
  const file = 'package.json'
  try {
    return (existsSync(file) && JSON.parse(readFileSync(file, 'utf8').trim())) || {}
  } catch (cause) {
    const message = `Cannot be read: ${(cause as Error).message}. Correct it, and run init again.`
    throw new T18nError('INVALID_JSON', message, { file, cause })
  }
}

/** The translation library that the project depends on, and the syntax of its messages. */
export function findLibrary(manifest: Manifest): { name: string; syntax: Family } | undefined {
  const dependencies = { ...manifest.dependencies, ...manifest.devDependencies }
  for (const [syntax, names] of Object.entries(LIBRARIES)) {
    const name = names.find((each) => Object.hasOwn(dependencies, each))
    if (name) return { name, syntax: syntax as Family }
  }
}
