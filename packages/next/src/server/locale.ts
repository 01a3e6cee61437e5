import { getLocale, type Locale, T18nError } from '@t18n/locales'
import { toCodes } from '@t18n/web/detection/sources.js'
import { headers } from 'next/headers'
import { notFound } from 'next/navigation'
import * as rootParams from 'next/root-params'
import { settings } from '../generated.js'
import { LOCALE_HEADER } from '../settings.js'
import { detect, hostOf, matcher } from '../site.js'

const { routing, param } = settings

/** The locales that the site has pages in. */
export const locales: readonly Locale[] = routing.locales.map((code) => getLocale(code))

/** Export this from the root layout, and the pages of each locale are built ahead. */
export function generateStaticParams<Param extends string = 'locale'>(): Record<Param, string>[] {
  return param ? routing.locales.map((code) => ({ [param]: code }) as Record<Param, string>) : []
}

/** Reading a root param, unlike a header, leaves a page static. */
function readParam(name: string): Promise<string | undefined> | undefined {
  const read = (rootParams as Record<string, () => Promise<string | undefined>>)[name]
  if (!read) {
    const remedy = `Move it to app/[${name}]/, or give withT18n the option "param".`
    throw new T18nError('INVALID_CONFIG', `The root layout has no param "${name}". ${remedy}`)
  }
  try {
    return read()
  } catch {
    // Next gives no params to actions and route handlers, and has no way to ask where it is.
  }
}

const isWish = ([name]: [string, string]): boolean => /^(cookie|accept-language)$/.test(name)

/** The code of the locale that is being rendered, or that the request is in. */
export async function currentLocale(): Promise<string> {
  const code = param ? await readParam(param) : undefined
  if (code !== undefined) return routing.locales.includes(code) ? code : notFound()

  const sent = await headers()
  // Anyone can send this header, so only the site's own locales come of it.
  const match = matcher.match(toCodes(sent.get(LOCALE_HEADER) ?? hostOf(sent)?.locales[0]))
  const { locale, choice } = match.isWished
    ? { locale: matcher.localeOf(match), choice: matcher.choiceOf(match) }
    : await detect(new Request('http://localhost/', { headers: [...sent].filter(isWish) }))
  return param ? locale : choice
}
