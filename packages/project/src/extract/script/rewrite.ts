// From a draft to messages and the code that shows them: the same for a string and for JSX.
import type { Span } from '../reader.js'
import { callOf, type Part, type Sentence, sentenceOf, wordsOf } from '../sentence.js'
import { judge, type Role } from '../text/rules.js'
import { hasWords } from '../text/shapes.js'
import type { Walk } from './context.js'
import { wayTo } from './deferral.js'
import type { Draft } from './draft.js'
import type { Path } from './path.js'

const DOUBT = 'It may be code. If people read it, name its function or attribute in the config.'

export interface Candidate {
  path: Path
  span: Span
  draft: Draft
  parts: Part[]
  role: Role
  /** Why it must stay, even if it is text. */
  obstacle?(parts: Part[]): string | undefined
  /** Says better than the usual reason why it is in doubt. */
  doubt?: string
  /** Whether a component must show it. Asked when the draft is filled. */
  isRich?(): boolean
  /** The code that shows a rich message. */
  show?(message: string, sentence: Sentence): string
  /** The code that chooses between two of those. */
  choose?(test: string, yes: string, no: string): string
}

/** Gives the expression that takes the candidate's place, if it is text and can be rewritten. */
export function rewrite(candidate: Candidate, walk: Walk): string | undefined {
  const { path, span, draft, role } = candidate
  const { source } = walk
  const versions = draft.versionsOf(candidate.parts)
  const verdicts = versions.map((parts) => judge(parts, role))
  const hasOwnWords = versions.some((parts) => hasWords(wordsOf(parts)))
  if (verdicts.includes('code') || !source.wants(span)) {
    draft.fill(hasOwnWords && source.wants(span) ? 'code' : role)
    return undefined
  }

  const isDoubted = verdicts.includes('doubt') && !source.isAskedFor
  const obstacle = isDoubted
    ? undefined
    : versions.map((parts) => candidate.obstacle?.(parts)).find(Boolean)
  const way = isDoubted ? (candidate.doubt ?? DOUBT) : (obstacle ?? wayTo(path, walk))
  const isLeft = typeof way === 'string'
  draft.fill(isLeft ? (role === 'content' ? role : 'code') : 'content')
  const sentences = versions.map(sentenceOf)
  if (isLeft) {
    for (const sentence of sentences) source.leave(sentence, span, way, isDoubted || !!obstacle)
    return undefined
  }

  const isRich = !!candidate.isRich?.()
  const options = { owner: way.owner, isRich }
  if (!sentences.every((sentence) => source.holds(sentence, span, options))) return undefined
  const t = way.use()
  const show = (isRich && candidate.show) || callOf
  const [first, second] = sentences.map((each) =>
    show(`${t}.${source.add(each, span, options)}`, each),
  )
  if (!draft.choice) return first
  const test = walk.written(draft.choice.test.node)
  const isLoose = /^(?:Conditional|Assignment|Yield)/.test(draft.choice.test.node.type)
  const choose =
    (isRich && candidate.choose) || ((...codes) => `${codes[0]} ? ${codes[1]} : ${codes[2]}`)
  return choose(isLoose ? `(${test})` : test, first as string, second as string)
}
