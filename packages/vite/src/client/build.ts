// `virtual:t18n/client` in one production build of pages, from its first module to its files.

import { posix } from 'node:path'
import { covers } from '@t18n/build/client/parts.js'
import { T18nError } from '@t18n/core'
import { applySplices } from '@t18n/files/formats/editing/splice.js'
import type { Rollup } from 'vite'
import type { Source } from '../source.js'
import { editsFor } from './chunks.js'
import { mappingsOf } from './edits.js'
import { completed, type Graph, readGraph } from './graph.js'
import { CLIENT } from './ids.js'
import { chosenModule, fetchingModule, holdingModule, SCRIPT_URL } from './modules.js'
import { type Chunks, type Parts, partsOf } from './parts.js'
import { describeDoubts, makePlan, type Plan } from './plan.js'
import { BUNDLES_MODULE, mayGetBundle, NO_BUNDLES } from './providers.js'
import { scriptUrl } from './script-url.js'

type Context = Rollup.PluginContext

export class PageBuild {
  /** The folder of t18n's own modules. */
  #home: string | undefined
  #reading: Promise<Graph | undefined> | undefined
  /** Whether the providers have been left without `fromBundle`. */
  #lacksBundles = false
  #plan: Plan | undefined
  /** By output, since a build may have several. */
  readonly #parts = new Map<string, Parts>()
  /** By an output's folder, the message files so far. */
  readonly #files = new Map<string | undefined, Map<string, string>>()
  /** Whether the messages are in the script, and not in files beside it. */
  #holdsMessages = false

  constructor(
    private readonly source: Source,
    private readonly entries: readonly string[],
  ) {}

  readonly #isOurs = (id: string): boolean =>
    id.startsWith('\0virtual:t18n') ||
    BUNDLES_MODULE.test(id) ||
    (!!this.#home && id.startsWith(this.#home))

  /** The text of the module with `load`. */
  async client(context: Context, holdsMessages: boolean): Promise<string> {
    const catalog = await this.source.opened()
    this.#holdsMessages = holdsMessages
    if (holdsMessages) return holdingModule(catalog)
    // Rolldown empties `import.meta` outside ES modules. Rollup asks `resolveImportMeta`.
    const isRolldown = 'rolldownVersion' in context.meta
    return fetchingModule(catalog, isRolldown ? SCRIPT_URL : 'import.meta.url')
  }

  /** The application's modules, unless nothing is to be pruned. */
  #graph(context: Context): Promise<Graph | undefined> {
    const read = async () => {
      const client = await context.resolve('t18n/client', CLIENT)
      if (client && !client.external) this.#home = `${posix.dirname(client.id)}/`
      if (this.source.pruning.prune) return readGraph(context, this.entries, this.#isOurs)
    }
    this.#reading ??= read()
    return this.#reading
  }

  async chosen(context: Context): Promise<string> {
    this.#plan = await makePlan(context, this.source, await this.#graph(context), this.#isOurs)
    return chosenModule(this.#plan.parts, this.#plan.isSplit)
  }

  /** The text in place of `BUNDLES_MODULE`, if the build can do without it. */
  async bundles(context: Context): Promise<string | undefined> {
    const graph = await this.#graph(context)
    this.#lacksBundles = !!graph && !mayGetBundle(graph)
    return this.#lacksBundles ? NO_BUNDLES : undefined
  }

  /** Takes in the entries that plugins have added late, and reports the doubts. */
  async finish(context: Context, root: string): Promise<void> {
    const read = await this.#reading
    const graph = read && completed(context, read, this.#isOurs)
    if (graph && this.#lacksBundles && mayGetBundle(graph)) throw tooLate()
    const early = this.#plan
    if (!early) return
    if (this.source.pruning.prune && !read) {
      context.warn('Every message is kept, since another plugin waits for those of t18n.')
    }
    if (graph) {
      const plan = await makePlan(context, this.source, graph, this.#isOurs)
      if (!covers(early.parts, plan.parts)) throw tooLate()
      this.#plan = { ...plan, isSplit: early.isSplit }
    }
    const doubts = describeDoubts(this.#plan as Plan, root)
    if (doubts) context.warn(doubts)
  }

  #partsFor(options: Rollup.NormalizedOutputOptions, chunks: Chunks): Parts | undefined {
    if (!this.#plan) return
    if (!Object.values(chunks).some(({ moduleIds }) => moduleIds.includes(CLIENT))) return
    const parts = partsOf(this.#plan, chunks, options.format === 'es' && !this.#holdsMessages)
    this.#parts.set(outputId(options), parts)
    return parts
  }

  render(
    context: Context,
    code: string,
    chunk: Rollup.RenderedChunk,
    options: Rollup.NormalizedOutputOptions,
    chunks: Chunks,
  ) {
    const parts = this.#parts.get(outputId(options)) ?? this.#partsFor(options, chunks)
    const url = scriptUrl(options.format, chunk.fileName, context.environment.config)
    const edits = parts ? editsFor(code, chunk, parts, url ?? 'import.meta.url') : []
    if (!edits.length) return
    const mappings = options.sourcemap ? mappingsOf(code, edits) : ''
    const map = { version: 3, sources: [chunk.fileName], names: [], mappings }
    return { code: applySplices(code, edits), map }
  }

  /** Puts the files beside the chunk that fetches them, wherever `base` then serves both from. */
  emit(
    context: Context,
    options: Rollup.NormalizedOutputOptions,
    bundle: Rollup.OutputBundle,
  ): void {
    const parts = this.#parts.get(outputId(options))
    this.#parts.delete(outputId(options))
    if (!parts || this.#holdsMessages) return
    // @vitejs/plugin-legacy drops the assets of its output, and counts on the next one for them.
    const files = this.#files.get(options.dir) ?? new Map<string, string>()
    this.#files.set(options.dir, files)
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk' || !chunk.moduleIds.includes(CLIENT)) continue
      const folder = posix.dirname(chunk.fileName)
      for (const [name, source] of parts.files) files.set(posix.join(folder, name), source)
    }
    for (const [fileName, source] of files) {
      // A name gets it an entry in `build.manifest`. It is not among the `assets` of a chunk,
      // since Nuxt and others would have every page prefetch those, in all locales.
      const name = posix.basename(fileName)
      if (!bundle[fileName]) context.emitFile({ type: 'asset', name, fileName, source })
    }
  }
}

const outputId = ({ format, dir }: Rollup.NormalizedOutputOptions): string => `${format} ${dir}`

function tooLate(): T18nError {
  const message = 'A plugin has added code too late for pruning. Set "prune: false".'
  return new T18nError('NOT_BUNDLEABLE', message)
}
