import type { ClientLocale } from '../client/types.js'

const page = globalThis as { document?: { documentElement: { lang: string; dir: string } } }

/** For `onLocale`: sets `lang` and `dir` of the page's `<html>`. Where there is no page, it does nothing. */
export function setHtmlLang({ code, direction }: Pick<ClientLocale, 'code' | 'direction'>): void {
  const html = page.document?.documentElement
  if (!html) return
  html.lang = code
  html.dir = direction
}
