// `t18n compile --client`: a bundle for each locale, as JSON, for `t18n/client` under any bundler.
import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { readApplication } from '@t18n/build'
import { bundlesOf, EVERYTHING } from '@t18n/build/client/bundles.js'
import { prune } from '@t18n/build/client/pruning.js'
import type { OpenCatalog } from '@t18n/build/compiler/open.js'
import { T18nError } from '@t18n/core'
import { BUNDLE_VERSION } from '@t18n/core/bundle/format.js'
import { forScript } from '@t18n/core/bundle/script.js'
import { counted, describeError, shortPath } from '@t18n/project/io/describe.js'
import type { Settings } from '@t18n/project/settings.js'
import { print, printError } from '../output.js'
import { replaceOutput } from './compile-output.js'

/** JSON has no comments. This holds the file's name, so a copy of it is not taken for ours. */
const signatureOf = (name: string): string => `t18n compile: ${name}`

/** The version of the bundle, if this command wrote the file. */
function versionOf(path: string): number | undefined {
  if (!path.endsWith('.json')) return
  try {
    const { writtenBy, version } = JSON.parse(readFileSync(path, 'utf8'))
    return writtenBy === signatureOf(basename(path)) ? version : undefined
  } catch {
    return
  }
}

async function pruneBy(
  src: readonly string[],
  catalog: OpenCatalog,
  { names, keep = [] }: Settings,
) {
  const pruned = prune(catalog, await readApplication(src, { names }), [keep].flat())
  for (const { message, ...place } of pruned.doubts) {
    printError(describeError(new T18nError('NOT_PRUNED', message, place), 'warning'))
  }
  return pruned
}

/** @param src The code that decides which messages are kept. Without it, all are. */
export async function compileForClient(
  catalog: OpenCatalog,
  out: string,
  settings: Settings,
  src?: readonly string[],
): Promise<void> {
  const pruned = src && (await pruneBy(src, catalog, settings))
  const bundles = bundlesOf(catalog, pruned?.paths ?? EVERYTHING)
  const files = new Map<string, string>()
  for (const [code, bundle] of bundles) {
    const name = `${code}.json`
    const json = JSON.stringify({ writtenBy: signatureOf(name), ...forScript(bundle) })
    files.set(join(out, name), `${json}\n`)
  }

  replaceOutput(out, files, { version: BUNDLE_VERSION, versionOf })
  print(`Compiled ${counted(bundles.size, 'locale')} to ${shortPath(out)}.`)
  const needs = new Set([...bundles.values()].flatMap((bundle) => bundle.needs ?? []))
  if (pruned?.needsFormats) needs.add('formats')
  if (needs.size) {
    print(`Pass to fromBundle, from 't18n/client/extras': ${[...needs].sort().join(', ')}.`)
  }
}
