// Where a chunk lies at run time, since its message files lie beside it.
import { posix } from 'node:path'

/**
 * An expression for a URL in a chunk's folder. Undefined if the format knows its own URL.
 *
 * A classic script is `document.currentScript`, but not when it runs as a module, as in the HTML
 * that Vite writes, or in a worker. Then it is taken to be where `base` puts it.
 */
export function scriptUrl(
  format: string,
  fileName: string,
  { base, isWorker }: { base: string; isWorker: boolean },
): string | undefined {
  if (!['iife', 'umd', 'cjs'].includes(format)) return
  if (isWorker) return 'self.location.href'
  const folder = JSON.stringify(base + encodeURI(`${posix.dirname(fileName)}/`))
  const script = 'document.currentScript instanceof HTMLScriptElement && document.currentScript.src'
  const inPage = `${script} || new URL(${folder}, document.baseURI).href`
  const inWorker = `new URL(${folder}, location.href).href`
  const inBrowser = `(typeof document === "undefined" ? ${inWorker} : ${inPage})`
  if (format === 'iife') return inBrowser
  // As Vite spells it, so that a later bundler does not look for the module.
  const inNode = 'require("u" + "rl").pathToFileURL(__filename).href'
  return `(typeof location === "undefined" ? ${inNode} : ${inBrowser})`
}
