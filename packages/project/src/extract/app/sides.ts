// Where each module runs, which decides how it can get a `t`.
import type { ModuleScan } from '@t18n/build/scanner/module.js'
import type { ImportGraph } from './imports.js'

/** With `none`, there is no reader: a worker, say. A `next-shared` module runs on both sides. */
export type Side =
  'browser' | 'server' | 'next-client' | 'next-server' | 'next-shared' | 'none' | 'unreached'

/** A path has at most 4,096 characters. */
const ROUTE =
  /\/app\/(?:.*\/)?(?:page|layout|template|loading|not-found|default|route|forbidden|unauthorized)\.[jt]sx?$/
/** What Next runs outside any locale, or outside the root layout. It sees at most 4,096 characters. */
const NEXT_APART =
  /\/app\/(?:.*\/)?(?:global-error|global-not-found|sitemap|robots|manifest|(?:apple-)?icon\d?|(?:opengraph|twitter)-image)\.[jt]sx?$|\/(?:middleware|proxy|instrumentation(?:-client)?)\.[jt]s$|\/pages\/(?:api\/|_document\.)/
const PAGE = /^(?:\/src)?\/pages\/(?!api\/)/
export const LOADER = /\bget(?:ServerSideProps|StaticProps|StaticPaths|InitialProps)\b/
const WORKER = /(?:[./-]worker|\/sw|\/service-?[wW]orker)\.[cm]?[jt]s$/
const SERVER_PACKAGE =
  /^(?:node:|(?:fs|https?|express|fastify|koa|hono|@nestjs\/\w+|@hapi\/hapi)(?:\/|$))/
/** These render elements on their own, with no provider and no page. */
const OTHER_RENDERER = /^(?:@react-pdf\/|@react-email\/|next\/og$|@vercel\/og$)/
const CLIENT_HOOK = /\buse(?:State|Effect|LayoutEffect|Reducer|Context|Ref)\b/

/** The directive may follow comments. */
function startsWith({ text }: ModuleScan, directive: string): boolean {
  // The pattern sees at most 2,000 characters.
  const code = text.slice(0, 2000).replace(/\/\/.*|\/\*[\s\S]*?\*\//g, '')
  return code.trimStart().slice(1).startsWith(directive)
}

const pathOf = ({ file }: ModuleScan): string => file.replaceAll('\\', '/')

export class Sides {
  readonly #all: ModuleScan[]
  #nextRoots: Set<string> | undefined
  #next:
    | { client: Set<string>; server: Set<string>; pages: Set<string>; apart: Set<string> }
    | undefined
  #plain: { server: Set<string>; worker: Set<string>; page: Set<string> } | undefined

  /** @param dependsOn Whether the package of a file depends on another. */
  constructor(
    private readonly graph: ImportGraph,
    private readonly dependsOn: (name: string, file: string) => boolean,
    private readonly rootOf: (file: string) => string,
  ) {
    this.#all = [...graph.modules.values()]
  }

  of(module: ModuleScan): Side {
    if (module.imports.some((name) => OTHER_RENDERER.test(name))) return 'none'
    // In a workspace, only the root may list it.
    const usesNext = ({ imports }: ModuleScan) =>
      imports.some((name) => /^(?:t18n\/)?next(?:\/|$)/.test(name))
    this.#nextRoots ??= new Set(this.#all.filter(usesNext).map(({ file }) => this.rootOf(file)))
    const isNext =
      this.dependsOn('next', module.file) || this.#nextRoots.has(this.rootOf(module.file))
    return isNext ? this.#inNext(module) : this.#elsewhere(module)
  }

  /** The folders above the package may have any name, such as `app`. */
  #matching(pattern: RegExp): ModuleScan[] {
    return this.#all.filter((each) =>
      pattern.test(pathOf(each).slice(this.rootOf(each.file).length)),
    )
  }

  /** The pages that lie outside `app/[locale]`, once there is such a folder. */
  #beyondLocale(): ModuleScan[] {
    const pages = this.#matching(ROUTE).filter(({ file }) => !/route\.\w+$/.test(file))
    const outside = pages.filter(({ file }) => !/\[(?:locale|lang)\]/.test(file))
    return outside.length < pages.length ? outside : []
  }

  /** What the Pages Router's `getServerSideProps` and its like call. */
  #loadersOfPages(): ModuleScan[] {
    return this.#matching(PAGE).flatMap((page) => {
      const bodies = page.text
        .split(LOADER)
        .slice(1)
        .map((rest) => rest.split('\n}', 1)[0] as string)
      const called = bodies.flatMap((body) => body.match(/\b\w{1,80}(?=[(.])/g) ?? [])
      return [...new Set(called)].flatMap((name) => this.graph.homeOf(name, page) ?? [])
    })
  }

  #inNext(module: ModuleScan): Side {
    const { graph } = this
    const isClient = (each: ModuleScan) => startsWith(each, 'use client')
    const isAction = (each: ModuleScan) => startsWith(each, 'use server')
    const routes = () => [...this.#matching(ROUTE), ...this.#all.filter(isAction)]
    const apart = () => [...this.#matching(NEXT_APART), ...this.#beyondLocale()]
    this.#next ??= {
      client: graph.reachedFrom(this.#all.filter(isClient), isAction),
      server: graph.reachedFrom(
        routes().filter((each) => !isClient(each)),
        isClient,
      ),
      pages: graph.reachedFrom(this.#matching(PAGE)),
      apart: graph.reachedFrom([...apart(), ...this.#loadersOfPages()]),
    }
    const { file, text } = module
    const { client, server, pages } = this.#next
    // On the server, a function without elements only ever takes a `t` that it has.
    const isServersOwn = server.has(file) && !client.has(file) && !text.includes('</')
    if (this.#next.apart.has(file) && (!isServersOwn || apart().includes(module))) return 'none'
    // A module that cannot run on the other side is imported there only for its types.
    if (isClient(module) || CLIENT_HOOK.test(text)) return 'next-client'
    if (isAction(module) || /['"](?:server-only|next\/headers)['"]/.test(text)) return 'next-server'
    const isInBrowser = client.has(file) || pages.has(file)
    if (isInBrowser) return server.has(file) ? 'next-shared' : 'next-client'
    return server.has(file) ? 'next-server' : 'unreached'
  }

  #elsewhere(module: ModuleScan): Side {
    const { graph } = this
    const { file } = module
    const isView = (each: ModuleScan) =>
      /\.(?:[jt]sx|vue|svelte)$/.test(each.file) ||
      each.imports.some((name) => /^(?:react|vue|svelte)/.test(name))
    const isServer = ({ imports }: ModuleScan) => imports.some((name) => SERVER_PACKAGE.test(name))
    this.#plain ??= {
      server: graph.reachedFrom(this.#all.filter(isServer), isView),
      worker: graph.reachedFrom(this.#matching(WORKER)),
      page: graph.reachedFrom(this.#all.filter(isView)),
    }
    const { server, worker, page } = this.#plain
    const hasPages = ['react', 'vue', 'svelte', 'vite', 'nuxt', 'astro'].some((name) =>
      this.dependsOn(name, file),
    )
    if (!hasPages && !page.has(file)) return 'server'
    if (worker.has(file)) return 'none'
    return server.has(file) && !page.has(file) ? 'server' : 'browser'
  }
}
