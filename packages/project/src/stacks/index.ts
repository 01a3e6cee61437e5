// Which framework a project is built on, and what it takes to set t18n up there.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { dependsOn, type Manifest, readManifest } from '../init/manifest.js'
import { ASTRO, NEXT, NEXT_PAGES, NUXT, REACT_ROUTER, SVELTEKIT } from './frameworks.js'
import { BUNDLER, REACT, REACT_NATIVE, SVELTE, VITE, VUE } from './pages.js'
import { EXPRESS, FASTIFY, HONO, KOA, NEST } from './servers.js'
import type { Stack, StackName, Step } from './stack.js'

type Row = [StackName, title: string, Stack['kind'], page: string, Step[], ...needs: string[][]]

const viteWith = (name: string): string[][] => [['vite'], [name]]

/** The first that fits counts, so a framework comes before what it is built on. */
// biome-ignore format: a table
const ROWS: Row[] = [
  ['next-pages', "Next.js's Pages Router", 'app', 'stacks/next-pages.md', NEXT_PAGES, ['next']],
  ['next', 'Next.js', 'app', 'stacks/next.md', NEXT, ['next']],
  ['nuxt', 'Nuxt', 'vite', 'stacks/nuxt.md', NUXT, ['nuxt']],
  ['sveltekit', 'SvelteKit', 'vite', 'stacks/sveltekit.md', SVELTEKIT, ['@sveltejs/kit']],
  ['astro', 'Astro', 'vite', 'stacks/astro.md', ASTRO, ['astro']],
  ['react-router', 'React Router', 'vite', 'stacks/react-router.md', REACT_ROUTER, ['@react-router/dev']],
  ['react-native', 'React Native', 'app', 'stacks/react-native.md', REACT_NATIVE, ['react-native', 'expo']],
  ['react', 'React with Vite', 'vite', 'stacks/react.md', REACT, ...viteWith('react')],
  ['vue', 'Vue with Vite', 'vite', 'stacks/vue.md', VUE, ...viteWith('vue')],
  ['svelte', 'Svelte with Vite', 'vite', 'stacks/svelte.md', SVELTE, ...viteWith('svelte')],
  ['nest', 'NestJS', 'server', 'stacks/servers.md', NEST, ['@nestjs/platform-express']],
  ['express', 'Express', 'server', 'stacks/express.md', EXPRESS, ['express']],
  ['fastify', 'Fastify', 'server', 'stacks/servers.md', FASTIFY, ['fastify', '@nestjs/platform-fastify']],
  ['koa', 'Koa', 'server', 'stacks/servers.md', KOA, ['koa']],
  ['hono', 'Hono', 'server', 'stacks/servers.md', HONO, ['hono']],
  ['vite', 'Vite', 'vite', 'guides/browser.md', VITE, ['vite']],
  ['bundler', 'a page without Vite', 'app', 'guides/browser.md', BUNDLER, ['react-dom', 'vue', 'svelte']],
]

export const STACKS: readonly Stack[] = ROWS.map(([name, title, kind, page, steps, ...needs]) => {
  return { name, title, kind, page, steps, needs }
})

const hasRouter = (name: string): boolean => existsSync(name) || existsSync(join('src', name))

/** The stack of a project, by its package.json: by default, that of the working directory. */
export function findStack(manifest: Manifest = readManifest()): Stack | undefined {
  const has = (name: string) => dependsOn(manifest, name)
  const hasOnlyPages = hasRouter('pages') && !hasRouter('app')
  return STACKS.find(
    ({ name, needs }) =>
      needs.every((names) => names.some(has)) && (name !== 'next-pages' || hasOnlyPages),
  )
}

const SCRIPT = /\.[cm]?[jt]sx?$/

/** A config or a proxy lies at the top of a project, where the setting `src` does not reach. */
function topScripts(root: string): string[] {
  return ['.', 'src']
    .map((folder) => join(root, folder))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { withFileTypes: true }))
    .filter((entry) => entry.isFile() && SCRIPT.test(entry.name) && !entry.name.endsWith('.d.ts'))
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8'))
}

/**
 * The steps that a project shows no sign of. One that leaves no sign is never among them.
 *
 * @param texts The application's modules.
 */
export function missingSteps(stack: Stack, texts: Iterable<string>, root = '.'): Step[] {
  const all = [...topScripts(root), ...texts]
  return stack.steps.filter(({ sign }) => sign && !all.some((text) => sign.test(text)))
}

/** A step as it is printed: what to do, and then its code. */
export function describeStep({ say, file, code }: Step): string {
  const lines = code.split('\n').map((line) => line && `  ${line}`)
  return [file ? `${say} In ${file}:` : say, '', ...lines].join('\n')
}
