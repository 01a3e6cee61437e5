import { languageOf, lineage } from '../code.js'
import { likely } from '../facts.js'
import { cldrParents } from './parents.js'

/** Other codes for one language, and the written forms of Norwegian. */
const SAME_LANGUAGE: Record<string, string> = {
  nb: 'no',
  nn: 'no',
  iw: 'he',
  in: 'id',
  ji: 'yi',
  tl: 'fil',
  kmr: 'ku',
}

/** The variety that CLDR matches first to most regions of a language, and the regions that it serves. */
const REGIONAL_STANDARDS: Record<string, RegExp> = {
  'es-419': /^(?!E[AS]|GQ|IC|PH)/,
  'pt-PT': /^(?!BR)/,
  'en-GB': /^(?!U[MS]|CA|P[HR]|AS|GU|M[HP]|VI)/,
  'zh-HK': /MO/,
}

/** Pseudo-locales are for testing, and serve only those who ask for them. */
const PSEUDO = /-X[AB]/

const REGION = /-([A-Z]{2}|\d{3})(-|$)/

const VARIANT = /-(\w{5,8}|\d\w{3})$/

const familyOf = (code: string) => SAME_LANGUAGE[languageOf(code)] ?? languageOf(code)

/**
 * A code, its parents, then its available siblings, the closest first; all in the code's script.
 * Intl is asked only when there are two codes to compare.
 */
export function relatives(
  code: string,
  available: string[] | undefined,
  requested: string[],
): string[] {
  const language = languageOf(code)
  const sameScript = (other: string) =>
    other === code || likely(other).script === likely(code).script
  const own = lineage(code).filter(sameScript)
  // zh is written in another script than zh-HK, whose parent is zh-Hant.
  if (!own.includes(language)) own.push(`${language}-${likely(code).script}`)

  // What has no region is the most general: es, zh-Hant. Anything closer comes before it.
  const specific = own.filter((other) => REGION.test(other))
  const general = own.filter((other) => !REGION.test(other))
  const generalAt = requested.findIndex((other) => general.includes(other))
  const listed = (generalAt < 0 ? requested : requested.slice(0, generalAt)).filter(
    (other) => languageOf(other) === language && !PSEUDO.test(other) && sameScript(other),
  )
  const inherited = (codes: string[]) =>
    codes
      .flatMap(cldrParents)
      .filter(
        (parent) => familyOf(parent) === familyOf(code) && (available?.includes(parent) ?? true),
      )
  const closer = specific.length
    ? [...specific, ...listed, ...inherited([...specific, ...listed])]
    : []
  // A variant says more than a region does: ca-ES-valencia reads ca-valencia before ca.
  const unregional = VARIANT.test(code) ? code.replace(REGION, '$2') : code
  if (unregional !== code && available?.includes(unregional)) closer.splice(1, 0, unregional)
  const parents = [...closer, ...general, ...inherited(general)]

  const closeness = (other: string) =>
    [
      requested.includes(other),
      languageOf(other) === language,
      // Bokmål is what `no` nearly always means.
      languageOf(other) !== 'nn',
      likely(other).region === likely(code).region,
      REGIONAL_STANDARDS[other]?.test(`${likely(code).region}`),
      likely(other).region === likely(own.at(-1) as string).region,
    ].reduce((score, holds) => score * 2 + (holds ? 1 : 0), 0)

  const siblings = (available ?? []).filter(
    (other) => familyOf(other) === familyOf(code) && !PSEUDO.test(other) && sameScript(other),
  )
  return [...parents, ...siblings.sort((first, second) => closeness(second) - closeness(first))]
}
