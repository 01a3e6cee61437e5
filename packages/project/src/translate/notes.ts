// What an engine is told about each text.
import type { TranslateSettings } from '@t18n/build/config/translate.js'
import { normalizeLocale } from '@t18n/locales'
import type { Lock } from '../lock/lock.js'
import { idOf, keyMatcher, quote } from '../model/id.js'
import type { Language } from '../model/language.js'
import type { Model } from '../model/model.js'
import type { Node } from '../model/node.js'
import { commentAbove } from './files.js'
import type { Job } from './job.js'
import { type Sentence, spell, wordsIn } from './text/sentence.js'
import { sortCodes } from './text/xml.js'

const MAX_NEARBY = 3
const MAX_LENGTH = 500

const short = (text: string): string =>
  text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text

/** The glossary's terms for one locale. `de-AT` has those of `de`, unless it has its own. */
function termsFor(
  glossary: TranslateSettings['glossary'] = {},
  locale: string,
): [string, string][] {
  return Object.entries(glossary).flatMap(([term, entry]): [string, string][] => {
    if (typeof entry === 'string') return [[term, entry]]
    const [best] = Object.entries(entry)
      .filter(([code]) => `${locale}-`.startsWith(`${normalizeLocale(code)}-`))
      .sort(([a], [b]) => b.length - a.length)
    return best ? [[term, best[1]]] : []
  })
}

export function termsIn(text: string, terms: [string, string][]): [string, string][] {
  const lower = text.toLowerCase()
  return terms.filter(([term]) => lower.includes(term.toLowerCase()))
}

export class Notes {
  readonly terms: [string, string][]
  /** By branch, its current translations that people wrote. */
  readonly #nearby = new Map<string, string[]>()

  constructor(
    private readonly model: Model,
    target: Language,
    lock: Lock | undefined,
  ) {
    const { glossary, ignore = [] } = model.translations.settings.translate ?? {}
    const isIgnored = keyMatcher([ignore].flat())
    this.terms = termsFor(glossary, target.code)
    for (const node of target.messages.values()) {
      const original = model.source.messages.get(node.id)
      if (typeof node.value !== 'string' || typeof original?.value !== 'string') continue
      if (isIgnored(node.id)) continue
      const { madeFor, mark } = lock?.statusOf(target.code, node, original) ?? {}
      const examples = this.#nearby.get(branchOf(node)) ?? []
      if (madeFor || mark || !node.value.trim() || examples.length === MAX_NEARBY) continue
      const example = `Nearby: ${quote(short(original.value))} = ${quote(short(node.value))}`
      this.#nearby.set(branchOf(node), [...examples, example])
    }
  }

  /** The notes of one request. Nearby translations come once in it, with the first text of their branch. */
  of(texts: readonly { job: Job; sentence: Sentence }[]): string[] {
    const told = new Set<string>()
    return texts.map(({ job, sentence }) => {
      const { original } = job.gap
      const branch = branchOf(original)
      const nearby = told.has(branch) ? [] : (this.#nearby.get(branch) ?? [])
      told.add(branch)
      const comment = commentAbove(original.keys, this.model.source)
      const terms = termsIn(wordsIn(sentence.parts).join(' '), this.terms)
      return [
        `Key: ${short(original.id)}`,
        comment ? `Comment: ${short(comment)}` : [],
        sentence.style.hints,
        legendOf(sentence),
        terms.map(([term, translation]) => `Glossary: ${quote(term)} = ${quote(translation)}`),
        nearby,
        job.problem ? `An earlier translation was refused, since ${job.problem}.` : [],
      ]
        .flat()
        .join('\n')
    })
  }
}

const branchOf = ({ keys }: Node): string => idOf(keys.slice(0, -1))

function legendOf(sentence: Sentence): string[] {
  const { tagged, bare } = sortCodes(sentence)
  return [
    ...tagged.map(
      ({ start, end = '' }, at) => `Tag ${at + 1} is ${short(spell(start) + (end && `…${end}`))}`,
    ),
    ...bare.map(({ sample }) => `${sample?.text} is a sample of the count. Keep it, in digits.`),
  ]
}
