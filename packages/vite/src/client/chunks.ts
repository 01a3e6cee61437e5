// Writes into a chunk the names of its message files, and has each `import()` wait for its own.
import { posix } from 'node:path'
import { T18nError } from '@t18n/core'
import type { Rollup } from 'vite'
import type { Edit } from './edits.js'
import { FILE_TEXTS, MAIN_PART, openParts, PARTS_KEY, SCRIPT_URL } from './modules.js'
import type { Parts } from './parts.js'

const PLACEHOLDER = new RegExp([MAIN_PART, PARTS_KEY, SCRIPT_URL, FILE_TEXTS].join('|'), 'g')
const IMPORT = /\bimport\(\s*(?:\/\*[^*]{0,200}\*\/\s*)?(["'`])(\.[^"'`\n]{1,500})\1\s*\)/g

/**
 * The chunk is preloaded beside its messages, and runs only once they are there, since its top
 * level may read one. Vite itself preloads only a chunk that has imports of its own.
 */
const helperFor = (key: string): string => `
async function __t18nImport(parts, path, run) {
  const open = ${openParts(key)};
  if (typeof document !== "undefined" && parts.some((part) => !open.parts.has(part))) {
    const nonce = document.querySelector("meta[property=csp-nonce]")?.nonce;
    const link = document.createElement("link");
    link.rel = "modulepreload";
    link.href = new URL(path, import.meta.url);
    if (nonce) link.setAttribute("nonce", nonce);
    document.head.appendChild(link);
  }
  for (const part of parts) open.parts.add(part);
  await open.fill?.(parts);
  return run();
}
`

function textFor(placeholder: string, parts: Parts, url: string): string {
  if (placeholder === MAIN_PART) return parts.main
  if (placeholder === PARTS_KEY) return parts.key
  return placeholder === SCRIPT_URL ? url : JSON.stringify(Object.fromEntries(parts.files))
}

/** @param url An expression for the chunk's URL. */
export function editsFor(
  code: string,
  chunk: Rollup.RenderedChunk,
  parts: Parts,
  url: string,
): Edit[] {
  const { fileName, imports, dynamicImports } = chunk
  const edits: Edit[] = []
  const unseen = new Set(dynamicImports.filter((each) => !imports.includes(each)))
  for (const { 0: found, 2: path = '', index } of code.matchAll(IMPORT)) {
    const target = posix.join(posix.dirname(fileName), path)
    const needed = parts.before.get(target)
    unseen.delete(target)
    if (!needed) continue
    const text = `__t18nImport(${JSON.stringify(needed)}, ${JSON.stringify(path)}, () => `
    const end = index + found.length
    edits.push({ start: index, end: index, text }, { start: end, end, text: ')' })
  }
  for (const target of unseen) {
    if (target === fileName || !parts.before.has(target)) continue
    if (!code.includes(posix.basename(target))) continue
    const message = `A plugin has rewritten the import of ${target}, so its messages cannot come with it. Set "prune: false".`
    throw new T18nError('NOT_BUNDLEABLE', message)
  }
  if (edits.length) edits.push({ start: code.length, end: code.length, text: helperFor(parts.key) })
  for (const { 0: found, index } of code.matchAll(PLACEHOLDER)) {
    edits.push({ start: index, end: index + found.length, text: textFor(found, parts, url) })
  }
  return edits.sort((first, second) => first.start - second.start)
}
