import type { TranslateRequest } from '@t18n/build/config/translate.js'
import { T18nError } from '@t18n/core'

export interface EngineRequest extends TranslateRequest {
  /** The glossary's terms that are in the texts, each with its translation. */
  terms: [string, string][]
  /** Whether the engine's first translation of these texts was refused. */
  isRetry: boolean
}

/** To add an engine: a file here, a line in index.ts, and its name in the config's `ENGINE_NAMES`. */
export interface Engine {
  /** Of one request. */
  limits: { texts: number; characters: number }
  concurrency: number
  /** Should give a text for each text. Whatever it gives is checked. */
  translate(request: EngineRequest): Promise<unknown>
}

/** The engine may take these texts in smaller portions. The message follows "since". */
export class TooMuch extends Error {}

export class TimeIsUp extends Error {}

export const UNSUPPORTED_LANGUAGE = 'UNSUPPORTED_LANGUAGE'

/** The one error after which other locales may still succeed. */
export function unsupported(
  engine: string,
  { from, to }: Pick<EngineRequest, 'from' | 'to'>,
  detail = '',
): T18nError {
  return new T18nError(
    UNSUPPORTED_LANGUAGE,
    `${engine} cannot translate from ${from} to ${to}. ${detail}`.trim(),
  )
}

/** A locale's parts. `isUsual` is false for `sr-Latn`, which an engine that knows only `sr` would write in Cyrillic. */
export function partsOfLocale(code: string) {
  const { language, region } = new Intl.Locale(code)
  const scriptOf = (tag: string) => new Intl.Locale(tag).maximize().script
  return {
    language,
    region,
    script: scriptOf(code),
    isUsual: scriptOf(code) === scriptOf(language),
  }
}

/** Gives up on some work when the time is up or the signal comes, even if the work does not. */
export async function within<Result>(
  seconds: number,
  outer: AbortSignal,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  outer.throwIfAborted()
  const clock = new AbortController()
  const timer = setTimeout(
    () => clock.abort(new TimeIsUp(`gave no answer in ${seconds} s`)),
    seconds * 1000,
  )
  const signal = AbortSignal.any([outer, clock.signal])
  try {
    return await new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason))
      work(signal).then(resolve, reject)
    })
  } finally {
    clearTimeout(timer)
  }
}
