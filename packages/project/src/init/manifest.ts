// What the project's package.json says.
import { existsSync, readFileSync } from 'node:fs'
import { T18nError } from '@t18n/core'
import { requireUtf8 } from '@t18n/files/encoding.js'

export interface Manifest {
  type?: string
  version?: string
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

/** These show the default text in place of a translation that is `""`. */
const SKIPPING_EMPTY = [
  'react-intl',
  '@formatjs/intl',
  '@lingui/core',
  '@lingui/react',
  'svelte-i18n',
]

export interface Library {
  name: string
  syntax: Family
  /** The option `empty` that does as the library does, if that is not the default. */
  empty?: 'missing'
}

type Family = keyof typeof LIBRARIES

/** A package.json, if it is there: by default, that of the working directory. */
export function readManifest(file = 'package.json'): Manifest {
  try {
    return (existsSync(file) && JSON.parse(readFileSync(file, 'utf8').trim())) || {}
  } catch (cause) {
    requireUtf8(file, 'INVALID_JSON')
    const message = `Cannot be read: ${(cause as Error).message}. Correct it, and try again.`
    throw new T18nError('INVALID_JSON', message, { file, cause })
  }
}

export function dependsOn(manifest: Manifest, name: string): boolean {
  return Object.hasOwn({ ...manifest.dependencies, ...manifest.devDependencies }, name)
}

/** The major and minor version of a dependency: the installed one, or else the lowest that fits. */
export function versionOf(manifest: Manifest, name: string): [number, number] | undefined {
  const installed = `node_modules/${name}/package.json`
  const ranges: Record<string, unknown> = { ...manifest.dependencies, ...manifest.devDependencies }
  const text = existsSync(installed) ? readManifest(installed).version : ranges[name]
  const [, major, minor = 0] = /^[\^~]?(\d+)(?:\.(\d+))?/.exec(`${text}`) ?? []
  return major ? [Number(major), Number(minor)] : undefined
}

/** The translation library that the project depends on, and the syntax of its messages. */
export function findLibrary(manifest: Manifest): Library | undefined {
  for (const [syntax, names] of Object.entries(LIBRARIES)) {
    const name = names.find((each) => dependsOn(manifest, each))
    if (!name) continue
    const empty = SKIPPING_EMPTY.includes(name) ? 'missing' : undefined
    return { name, syntax: syntax as Family, empty }
  }
}
