// The function that a config file gives as its engine.
import type { TranslateRequest, TranslateSettings } from '@t18n/build/config/translate.js'
import { T18nError } from '@t18n/core'
import { type Engine, type EngineRequest, TimeIsUp, within } from './engine.js'

export function own(
  engine: (request: TranslateRequest) => Promise<string[]>,
  { timeout = 120, concurrency = 1 }: TranslateSettings,
): Engine {
  async function translate({ from, to, texts, notes, context, signal: outer }: EngineRequest) {
    try {
      return await within(timeout, outer, async (signal) =>
        engine({ from, to, texts, notes, context, signal }),
      )
    } catch (cause) {
      outer.throwIfAborted()
      const problem =
        cause instanceof TimeIsUp
          ? `${cause.message}. Raise translate.timeout.`
          : `failed: ${cause}`
      throw new T18nError('ENGINE_FAILED', `The function translate.engine ${problem}`, { cause })
    }
  }
  return { limits: { texts: 50, characters: 10_000 }, concurrency, translate }
}
