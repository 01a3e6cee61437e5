// In Next, the browser gets only the messages that a provider names.
import type { ModuleScan } from '@t18n/build/scanner/module.js'
import { idOf } from '../model/id.js'
import type { FileRun } from './source-file.js'

/** An opening tag of at most 2,000 characters. */
const PROVIDER = /<I18nProvider\b(?:[^>]|(?<==)>){0,2000}/
const MESSAGES = /\bmessages=(?:(\{\s?\[)([^\]]*)\]|(\{?["']all["']))?/

/** The branches whose messages Client Components have gained. */
export function clientBranches(runs: readonly FileRun[]): string[] {
  const keys = runs.flatMap((run) =>
    run.extracted.length && /^next-(?:client|shared)$/.test(run.side) ? run.extracted : [],
  )
  return [...new Set(keys.map((each) => idOf(each.keys.slice(0, -1))))].sort()
}

/** The outermost providers, which the ambient `t` follows too. */
export function rootProviders(modules: readonly ModuleScan[]): ModuleScan[] {
  const all = modules.filter(
    ({ text, imports, isBuilt }) =>
      !isBuilt && imports.includes('t18n/next') && PROVIDER.test(text),
  )
  const roots = all.filter(({ text }) => text.includes('<html'))
  return roots.length ? roots : all
}

/** A file's code with more branches for its provider. Undefined if its list is not written out. */
export function withBranches(code: string, branches: readonly string[]): string | undefined {
  const { 0: tag, index } = PROVIDER.exec(code) as RegExpExecArray
  const prop = MESSAGES.exec(tag)
  const quote = /from (["'])/.exec(code)?.[1] ?? "'"
  const [, opening, list = '', all] = prop ?? []
  const added = branches
    .filter((name) => !list.includes(`'${name}'`) && !list.includes(`"${name}"`))
    .map((name) => quote + name + quote)
  const insert = (at: number, text: string) =>
    code.slice(0, index + at) + text + code.slice(index + at)
  if (all || !added.length) return code
  if (!prop) return insert('<I18nProvider'.length, ` messages={[${added.join(', ')}]}`)
  if (!opening || list.includes('//')) return undefined
  const items = list.trimEnd().replace(/,$/, '')
  const gap = /\n[ \t]*/.exec(list)?.[0] ?? ' '
  const at = prop.index + 'messages='.length + opening.length + items.length
  return insert(at, (items.trim() ? `,${gap}` : '') + added.join(`,${gap}`))
}
