// Divides the kept messages among the chunks of a build. Each part is one file for each locale.
import { createHash } from 'node:crypto'
import { bundlesOf, coveredBy, type KeyPath } from '@t18n/build/client/bundles.js'
import { withoutForms } from '@t18n/build/client/contents.js'
import type { Bundle } from '@t18n/core/bundle/format.js'
import type { Rollup } from 'vite'
import { CLIENT } from './ids.js'
import type { Plan } from './plan.js'

export type Chunks = Record<string, Rollup.RenderedChunk>

export interface Parts {
  /** The part that `load` fetches. */
  main: string
  /** By chunk, the parts to fetch before it runs. */
  before: Map<string, string[]>
  /** The text of each file, by name. */
  files: Map<string, string>
  /** The name under which this build's chunks meet its `load`. */
  key: string
}

/** A name with one hash for all locales, so that the page needs no table of them. */
function nameFor(texts: Iterable<string>): string {
  const hash = createHash('sha256')
  for (const text of texts) hash.update(`${text}\0`)
  return `t18n-${hash.digest('hex').slice(0, 10)}`
}

/** Some chunks, and all that they import statically. */
function withImports(names: string[], chunks: Chunks): Set<string> {
  const found = new Set(names)
  // The loop also visits what it adds.
  for (const name of found) for (const each of chunks[name]?.imports ?? []) found.add(each)
  return found
}

/** The paths of the main part, and those that only a lazy chunk needs. */
function divide({ pruned, isSplit }: Plan, chunks: Chunks, canSplit: boolean) {
  if (!pruned) return
  const all = Object.values(chunks)
  const starts = all.filter(({ isEntry, moduleIds }) => isEntry || moduleIds.includes(CLIENT))
  const eager = withImports(
    starts.map(({ fileName }) => fileName),
    chunks,
  )
  const main: KeyPath[] = [...pruned.kept]
  const lazy = new Map<string, KeyPath[]>()
  const absent = new Map(pruned.reach)
  for (const { fileName, moduleIds } of all) {
    const files = moduleIds.flatMap((id) => pruned.files.get(id) ?? [])
    const paths = files.flatMap((file) => pruned.reach.get(file)?.keep ?? [])
    for (const file of files) absent.delete(file)
    if (isSplit && canSplit && !eager.has(fileName)) lazy.set(fileName, paths)
    else for (const path of paths) main.push(path)
  }
  // A module that only hands `t` on under another name has no code of its own in any chunk.
  for (const { doubts } of absent.values()) for (const { keys } of doubts) main.push(keys)
  return { main, lazy }
}

/** @param canSplit Whether the output has `import()`, at which a chunk's messages are fetched. */
export function partsOf(plan: Plan, chunks: Chunks, canSplit: boolean): Parts {
  const files = new Map<string, string>()
  function addPart(bundles: Map<string, Bundle>, toFile: (bundle: Bundle) => object): string {
    const texts = new Map([...bundles].map(([code, each]) => [code, JSON.stringify(toFile(each))]))
    const name = nameFor([...texts].flat())
    for (const [code, text] of texts) files.set(`${name}.${code}.json`, text)
    return name
  }

  const messagesOf = ({ messages }: Bundle) =>
    plan.parts.readsForms ? messages : withoutForms(messages)

  const paths = divide(plan, chunks, canSplit)
  const isInMain = coveredBy(paths?.main ?? [])
  const isAll = !paths || plan.pruned?.paths.every(isInMain)
  // The main part describes the locales of the lazy ones too. Their extras are passed in already.
  const main = addPart(isAll ? plan.bundles : bundlesOf(plan.catalog, paths.main), (bundle) => ({
    ...plan.bundles.get(bundle.locale),
    messages: messagesOf(bundle),
    needs: undefined,
  }))

  const own = new Map<string, string>()
  for (const [chunk, reached] of paths?.lazy ?? []) {
    const rest = reached.filter((path) => !isInMain(path))
    if (!rest.length) continue
    own.set(
      chunk,
      addPart(bundlesOf(plan.catalog, rest), (bundle) => ({ messages: messagesOf(bundle) })),
    )
  }

  const before = new Map<string, string[]>()
  for (const chunk of paths?.lazy.keys() ?? []) {
    const parts = [...withImports([chunk], chunks)].flatMap((each) => own.get(each) ?? [])
    if (parts.length) before.set(chunk, [...new Set(parts)])
  }
  return { main, before, files, key: nameFor([...files.keys()].sort()) }
}
