import type { TranslateSettings } from '@t18n/build/config/translate.js'
import { type Engine, type EngineRequest, partsOfLocale, unsupported } from './engine.js'
import { post } from './http.js'
import { endpoint, field, quotaError, readKey, type Service, unlessSecret } from './service.js'

/** DeepL's names for languages, where they are not CLDR's. */
const LANGUAGES: Record<string, string> = { no: 'nb', fil: 'tl', ku: 'kmr', kok: 'gom' }

/** Only these take instructions: at most 10, of 300 characters each. */
const INSTRUCTED = /^(DE|EN|ES|FR|IT|JA|KO|ZH)\b/

export function deepl({ url, timeout = 30, concurrency = 4 }: TranslateSettings): Engine {
  const key = readKey('DEEPL_API_KEY', !url)
  const host = key?.endsWith(':fx') ? 'https://api-free.deepl.com' : 'https://api.deepl.com'

  async function translate(request: EngineRequest): Promise<unknown> {
    const { from, to, texts, context, terms, signal } = request
    const service: Service = {
      url: endpoint(url ?? host, 'v2/translate'),
      keyName: 'DEEPL_API_KEY',
      key,
      headers: key ? { authorization: `DeepL-Auth-Key ${key}` } : {},
      timeout,
      results: 'translations',
      judge(failure): undefined {
        if (failure.status === 456) throw quotaError(service, failure)
        if (failure.status === 400 && /(source|target)_lang/.test(failure.reason))
          throw unsupported('DeepL', request)
      },
    }
    const target = targetOf(to)?.toUpperCase()
    if (!target) throw unsupported('DeepL', request, 'It writes that language in another script.')
    const instructions = (INSTRUCTED.test(target) ? terms : [])
      .map(([term, translation]) => `Translate "${term}" as "${translation}".`)
      .filter((instruction) => instruction.length <= 300)
    const body = {
      text: texts,
      source_lang: languageOf(from).toUpperCase(),
      target_lang: target,
      tag_handling: 'xml',
      tag_handling_version: 'v2',
      // A line end that is sent lies inside a sentence.
      split_sentences: 'nonewlines',
      context: context || undefined,
      custom_instructions: instructions.length ? instructions.slice(0, 10) : undefined,
    }
    const translations = await post(service, body, signal)
    return translations.map((each) => unlessSecret(field(each, 'text'), service))
  }

  // A request may have 128 KiB, and a character may take several bytes.
  return { limits: { texts: 50, characters: 30_000 }, concurrency, translate }
}

function languageOf(code: string): string {
  const { language } = partsOfLocale(code)
  return LANGUAGES[language] ?? language
}

/** A source is only a language, but a target may be a variant. */
function targetOf(code: string): string | undefined {
  const { language, region = '', script, isUsual } = partsOfLocale(code)
  if (language === 'zh') return `zh-${script}`
  if (!isUsual) return undefined
  if (language === 'en') return /^(|US|CA|PH|PR)$/.test(region) ? 'en-US' : 'en-GB'
  if (language === 'pt') return /^(|BR)$/.test(region) ? 'pt-BR' : 'pt-PT'
  if (language === 'es' && !/^(|ES|GQ)$/.test(region)) return 'es-419'
  const variant = `${language}-${region}`
  return variant === 'de-CH' || variant === 'fr-CA' ? variant : languageOf(code)
}
