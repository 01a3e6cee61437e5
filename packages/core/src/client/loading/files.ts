// Fetches the message files of a build. Unlike `import()`, a `fetch` that failed can be tried again.
import { fail } from '@t18n/locales/fail.js'
import type { Bundle } from '../../bundle/format.js'

/** Gives one part of the messages in one locale. */
export type GetFile = (part: string, locale: string) => Promise<Bundle>

/** @param base The URL of the script that the files lie beside. */
export const fetchFiles = (base: string): GetFile => {
  const files: Record<string, Promise<Bundle>> = {}
  return (part, locale) => {
    const url = `${new URL(`${part}.${locale}.json`, base)}`
    files[url] ??= fetch(url)
      .then((response) =>
        response.ok ? (response.json() as Promise<Bundle>) : Promise.reject(response.status),
      )
      .catch((cause) => {
        delete files[url]
        return fail('LOAD_FAILED', `Cannot load the messages at ${url}: ${cause}`, { cause })
      })
    return files[url]
  }
}
