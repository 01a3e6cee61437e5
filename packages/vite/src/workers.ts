// Vite builds each worker apart, and does not tell that build whether its result will be inlined.
import { T18nError } from '@t18n/core'
import type { Environment } from 'vite'
import { withoutQuery } from './client/graph.js'

interface Workers {
  /** The files of the workers that are imported inline. */
  inline: Set<string>
  /** The files of those that have been built to find their messages by their own URL. */
  linked: Set<string>
}

/**
 * By the option `worker`, which a build shares with its workers. It is kept outside the plugin,
 * since a config may give those a plugin of their own.
 */
const workersOf = new WeakMap<object, Workers>()
const entryOf = new WeakMap<Environment, string>()

export function noteBuild(environment: Environment, [entry]: readonly string[]): void {
  const { isWorker, worker } = environment.config
  if (isWorker && entry) entryOf.set(environment, entry)
  else if (!workersOf.has(worker)) workersOf.set(worker, { inline: new Set(), linked: new Set() })
}

/** An import with `?worker&inline` or `?sharedworker&inline` comes here before its worker is built. */
export function noteModule({ config }: Environment, id: string): void {
  if (!/[?&](shared)?worker(&|$)/.test(id) || !/[?&]inline\b/.test(id)) return
  const workers = workersOf.get(config.worker)
  const file = withoutQuery(id)
  workers?.inline.add(file)
  if (!workers?.linked.has(file)) return
  const message =
    'This worker is imported both inline and as a file, and Vite builds it once for both. ' +
    'Import it in one way, or give the inline one a file of its own that imports this one.'
  throw new T18nError('NOT_BUNDLEABLE', message, { file })
}

/**
 * Whether a build is that of a worker that must hold its messages. One that is inline runs from a
 * `blob:` or `data:` URL, and a library's is copied alone by the bundler of its user.
 */
export function standsAlone(environment: Environment): boolean {
  const file = entryOf.get(environment)
  if (!file) return false
  const workers = workersOf.get(environment.config.worker)
  // With the plugin in `worker.plugins` alone, nothing has seen how the worker is imported.
  if (!workers || workers.inline.has(file) || environment.config.build.lib) return true
  workers.linked.add(file)
  return false
}
