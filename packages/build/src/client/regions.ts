// What a bundle must know of regions, when it is made before its reader is known.
import type { Bundle, RegionalFormats } from '@t18n/core/bundle/format.js'
import { formatsFor, formatWishes } from '@t18n/core/readers/regions.js'
import { getLocale } from '@t18n/locales'
import { likely } from '@t18n/locales/facts.js'
import { describeFormats } from '@t18n/locales/portable/describe.js'
import { changesOf } from './format-kinds.js'

let regions: string[] | undefined

/** Every region that Intl can name. */
export function allRegions(): string[] {
  if (regions) return regions
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' })
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']
  const pairs = letters.flatMap((first) => letters.map((second) => first + second))
  // Intl also names former regions, and pseudo-locales.
  const isCurrent = (region: string) => new Intl.Locale(`und-${region}`).region === region
  const named = pairs.filter((each) => names.of(each) && isCurrent(each) && !/X[AB]|ZZ/.test(each))
  regions = ['001', '150', '419', ...named]
  return regions
}

/** By language and script, the codes with a region that has conventions of its own. */
const wishesByWriting = new Map<string, [region: string, code: string][]>()

function regionalCodes(code: string): [region: string, code: string][] {
  const { language, script } = likely(code)
  const writing = `${language}-${script}`
  const known = wishesByWriting.get(writing)
  if (known) return known
  const found = allRegions().flatMap((region): [string, string][] => {
    const short = `${language}-${region}`
    const wish =
      new Intl.Locale(short).maximize().script === script ? short : `${writing}-${region}`
    const [kept] = formatWishes([wish], true)
    return kept ? [[region, kept]] : []
  })
  wishesByWriting.set(writing, found)
  return found
}

/** The regions of a locale's language, grouped by how they differ from it. */
function regionalFormats(code: string): RegionalFormats[] {
  const locale = getLocale(code)
  const { code: _code, tag: _tag, ...own } = describeFormats(locale)
  const groups = new Map<string, string[]>()
  for (const [region, wish] of regionalCodes(code)) {
    const formats = formatsFor(locale, [wish])
    const { code: _, tag, ...described } = describeFormats(formats)
    const extension = tag.includes('-u-') ? tag.slice(tag.indexOf('-u-')) : ''
    const id = JSON.stringify([formats.weekStart, extension, changesOf(own, described)])
    groups.set(id, [...(groups.get(id) ?? []), region])
  }
  return [...groups].map(
    ([id, members]) => [members.join(' '), ...JSON.parse(id)] as RegionalFormats,
  )
}

/** Adds to a bundle what `inRegion` reads in the page. */
export function addRegions(bundle: Bundle, known = new Map<string, RegionalFormats[]>()): void {
  for (const [code, described] of Object.entries(bundle.locales)) {
    if (!known.has(code)) known.set(code, regionalFormats(code))
    described.regions = known.get(code)
  }
}
