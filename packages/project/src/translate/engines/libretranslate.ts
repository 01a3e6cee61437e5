import type { TranslateSettings } from '@t18n/build/config/translate.js'
import { escapeXml, unescapeXml } from '../text/xml.js'
import { type Engine, type EngineRequest, partsOfLocale, TooMuch, unsupported } from './engine.js'
import { post } from './http.js'
import { withNames } from './names.js'
import { endpoint, quotaError, readKey, type Service, unlessSecret } from './service.js'

const LANGUAGES: Record<string, string> = { no: 'nb', fil: 'tl' }

export function libretranslate({ url, timeout = 60, concurrency = 1 }: TranslateSettings): Engine {
  const key = readKey('LIBRETRANSLATE_API_KEY', !url)
  // Each server has its own limits, and tells them when they are passed.
  const limits = { texts: 25, characters: 2000 }

  async function translate(request: EngineRequest): Promise<unknown> {
    const { from, to, texts, isRetry, signal } = request
    const service: Service = {
      url: endpoint(url ?? 'https://libretranslate.com', 'translate'),
      keyName: 'LIBRETRANSLATE_API_KEY',
      key,
      timeout,
      results: 'translatedText',
      judge(failure) {
        const { status, reason } = failure
        // A 429 names the limit but no pause, and too many of them get a client banned.
        if (status === 429 && /per 1 (hour|day)/.test(reason)) throw quotaError(service, failure)
        if (status === 429) return /per 1 minute/.test(reason) ? 60 : undefined
        if (/is not (supported|available)/.test(reason))
          throw unsupported('LibreTranslate', request)
        const [, size, limit] = /\((\d{1,9})\) exceeds text limit \((\d{1,9})\)/.exec(reason) ?? []
        if (!limit) return
        if (Number(size) === texts.length && texts.length > 1)
          limits.texts = Math.min(limits.texts, Number(limit))
        throw new TooMuch(`it is over the server's limit of ${limit} characters`)
      },
    }
    const [source, target] = [from, to].map(languageOf)
    if (!target)
      throw unsupported('LibreTranslate', request, 'It writes that language in another script.')
    // As HTML a sentence may be cut at each tag, so that is only for those whose names got lost.
    const masks = texts.map(isRetry ? asHtml : asText)
    const q = masks.map(({ text }) => text)
    const body = {
      q,
      source: source ?? 'auto',
      target,
      format: isRetry ? 'html' : 'text',
      api_key: key,
    }
    const replies = (await post(service, body, signal)).map((each) => unlessSecret(each, service))
    return replies.map((reply, at) => typeof reply === 'string' && masks[at]?.restore(reply))
  }

  return { limits, concurrency, translate }
}

/** Both ends of a `<g>` get a name too, with spaces that keep it from joining a word. */
function asText(xml: string) {
  const tags: string[] = []
  const flat = xml.replace(/<g id="\d+">|<\/g>|<x id="\d+"\/>/g, (tag) => {
    const name = `<x id="${tags.push(tag)}"/>`
    return tag.startsWith('<g') ? `${name} ` : tag === '</g>' ? ` ${name}` : name
  })
  const { text, restore } = withNames(flat)
  const toXml = (reply: string) =>
    restore(escapeXml(reply))
      .replace(/<x id="(\d+)"\/>/g, (name, id) => tags[id - 1] ?? name)
      .replace(/(<g id="\d+">) | (<\/g>)/g, '$1$2')
  return { text: unescapeXml(text), restore: toXml }
}

/** Where it cannot place the tags, the server gives the text back untranslated. */
function asHtml(xml: string) {
  const text = xml.replace(/(<x id="\d+")\/>/g, '$1></x>')
  return { text, restore: (reply: string) => (reply === unescapeXml(text) ? undefined : reply) }
}

/** The codes that old and new servers both take. */
function languageOf(code: string): string | undefined {
  const { language, script, isUsual } = partsOfLocale(code)
  if (language === 'zh') return script === 'Hant' ? 'zt' : 'zh'
  if (code === 'pt-BR') return 'pb'
  return isUsual ? (LANGUAGES[language] ?? language) : undefined
}
