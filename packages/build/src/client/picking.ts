// The tables with which `load` picks a locale. They hold the answers of the server's own chain.
import { writingOf } from '@t18n/core/client/loading/pick.js'
import { localeChain, normalizeLocale } from '@t18n/locales'
import { languageOf } from '@t18n/locales/code.js'
import { likely } from '@t18n/locales/facts.js'
import { cldrParents } from '@t18n/locales/matching/parents.js'
import { relatives } from '@t18n/locales/matching/relatives.js'
import { languagesWithSeconds } from '@t18n/locales/matching/second-languages.js'
import type { OpenCatalog } from '../compiler/open.js'
import { allRegions } from './regions.js'

type Table = Record<string, string>

export interface PickTables {
  seconds: Table
  /** Absent if each locale is alone in its language and script. */
  siblings?: [parents: Table, nearest: Table]
}

function secondsOf({ roots, options, fallback }: OpenCatalog): Table {
  const available = [...roots.keys()]
  const { secondLanguages, defaultLocale } = options
  const firsts = secondLanguages ? Object.keys(secondLanguages) : languagesWithSeconds()
  const seconds: Table = {}
  for (const first of firsts.flatMap((code) => normalizeLocale(code) ?? [])) {
    const pick = (last?: string) =>
      localeChain([first], { available, secondLanguages, defaultLocale: last }).find((code) =>
        roots.has(code),
      )
    const second = pick(defaultLocale)
    // With a default that is nobody's, an answer is a true second language.
    const isSecond = second !== fallback.reader.locale.code || pick('und') === second
    if (second && isSecond && languageOf(second) !== languageOf(first)) {
      seconds[first.toLowerCase()] = second
    }
  }
  return seconds
}

/** Fills the tables for one language in one script. */
function addSiblings(written: string, kin: string[], [parents, nearest]: [Table, Table]): void {
  const language = languageOf(written)
  const closest = (code: string) => relatives(code, kin, [code]).find((each) => kin.includes(each))
  const answers = new Map<string, string[]>()
  for (const region of ['', ...allRegions()]) {
    for (const code of [language, written].map((stem) => (region ? `${stem}-${region}` : stem))) {
      const parent = cldrParents(code).find((each) => kin.includes(each))
      if (parent) parents[code.toLowerCase()] = parent
    }
    if (!region || kin.includes(language) || kin.includes(written)) continue
    const answer = closest(`${written}-${region}`)
    if (answer) answers.set(answer, [...(answers.get(answer) ?? []), region])
  }
  const [usual, ...others] = [...answers].sort(([, a], [, b]) => b.length - a.length)
  if (usual) nearest[written] = usual[0]
  for (const [answer, regions] of others) {
    for (const region of regions) nearest[`${written}-${region}`] = answer
  }
}

export function pickTables(catalog: OpenCatalog): PickTables {
  const available = [...catalog.roots.keys()]
  const groups = new Map<unknown, string[]>()
  for (const code of available)
    groups.set(writingOf(code), [...(groups.get(writingOf(code)) ?? []), code])
  const families = [...groups.values()].filter((kin) => kin.length > 1)
  const seconds = secondsOf(catalog)
  if (!families.length && !available.some((code) => /-X[AB]/.test(code))) return { seconds }

  const siblings: [Table, Table] = [{}, {}]
  for (const kin of families) {
    const { language, script } = likely(kin[0] as string)
    const languages = /^n[bno]$/.test(language) ? ['nb', 'nn', 'no'] : [language]
    for (const each of languages) addSiblings(`${each}-${script}`, kin, siblings)
  }
  return { seconds, siblings }
}
