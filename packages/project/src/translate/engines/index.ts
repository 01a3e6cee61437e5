import { ENGINE_NAMES } from '@t18n/build/config/translate.js'
import { T18nError } from '@t18n/core'
import type { Settings } from '../../settings.js'
import { apertium } from './apertium.js'
import { deepl } from './deepl.js'
import type { Engine } from './engine.js'
import { libretranslate } from './libretranslate.js'
import { openai } from './openai.js'
import { own } from './own.js'

const ENGINES = { openai, deepl, libretranslate, apertium }

/** Throws at once if no engine is set. Its key is asked for only when there is something to send. */
export function engineOf({ translate, file }: Settings): () => Engine {
  if (!translate?.engine) {
    const names = ENGINE_NAMES.map((name) => `'${name}'`).join(', ')
    const message = `No engine is set, so nothing was sent. In t18n.config.js, set translate.engine to ${names} or a function.`
    throw new T18nError('NO_ENGINE', message, { file })
  }
  const { engine } = translate
  let opened: Engine | undefined
  return () => {
    opened ??= typeof engine === 'function' ? own(engine, translate) : ENGINES[engine](translate)
    return opened
  }
}
