// The option `regional`, for a bundle that was made before its reader was known.
import type { Bundle, BundledLocale } from '../../bundle/format.js'
import { writingOf } from './pick.js'

const forRegion = (code: string, described: BundledLocale, asked: string[]): BundledLocale => {
  // An engine with no Intl.Locale, as Hermes may be, cannot tell a code's region.
  const wishes = Intl.Locale ? asked.filter((each) => writingOf(each) === writingOf(code)) : []
  for (const wish of wishes) {
    const { language, region, baseName } = new Intl.Locale(wish)
    if (region && baseName === code) break
    const found = described.regions?.find(([regions]) => regions.split(' ').includes(`${region}`))
    if (!found || language !== described.language) continue
    const [, weekStart, extension, changes] = found
    const formats = { ...described.formats, ...changes, code: baseName, tag: baseName + extension }
    return { ...described, weekStart, formats }
  }
  return described
}

/** The same messages, with the numbers and dates of the region that the reader asked for. */
export const inRegion = (bundle: Bundle, asked: string[]): Bundle => ({
  ...bundle,
  locales: Object.fromEntries(
    Object.entries(bundle.locales).map(([code, each]) => [code, forRegion(code, each, asked)]),
  ),
})
