// What t18n/next cannot work with, refused at the start and with the reason.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { invalidOption } from '@t18n/core/catalog/options.js'
import { T18nError } from '@t18n/locales'
import type { NextConfig } from 'next'
import type { NextOptions } from './options.js'

/** That of the Next whose command is running, or else of the one in the working folder. */
function nextVersion(): string | undefined {
  for (const file of [process.argv[1], join(process.cwd(), 'package.json')]) {
    try {
      return createRequire(file ?? '')('next/package.json').version
    } catch {
      // A tool may read next.config from elsewhere.
    }
  }
}

export function checkVersion(): void {
  const version = nextVersion()
  if (!version || version.localeCompare('16.3', 'en', { numeric: true }) >= 0) return
  throw new T18nError(
    'UNSUPPORTED_VERSION',
    `t18n/next reads the locale from next/root-params, which came with Next.js 16.3. This is Next.js ${version}. Upgrade it, or use t18n/react alone.`,
  )
}

export function checkOutput({ output }: NextConfig, options: NextOptions): void {
  if (output !== 'export') return
  const { prefix = 'always', param, paths, domains } = options
  const refuse = (need: string, option: string): never =>
    invalidOption(`With output: 'export' no proxy runs, so ${need}. Remove the option ${option}.`)
  if (param === false || prefix !== 'always') {
    const option = param === false ? 'param: false' : `prefix: '${prefix}'`
    refuse('each URL must start with its locale', option)
  }
  if (paths || domains) refuse('each URL is that of its folder', paths ? 'paths' : 'domains')
}
