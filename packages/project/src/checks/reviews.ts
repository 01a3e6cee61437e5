// Which messages have to be checked again after an edit.
import { isSameList } from '../lists.js'
import { changedMessages } from '../model/changes.js'
import type { Language } from '../model/language.js'
import type { Model } from '../model/model.js'
import { hasReferences, type Node } from '../model/node.js'
import type { Finding, MessageCheck, Reviewer } from './finding.js'

/** What the message checks find in one locale. */
class Review {
  readonly #found = new Map<MessageCheck, Finding[]>()

  /** @param nodes The messages to look at. The others are known to be fine. */
  constructor(
    readonly language: Language,
    /** The source, and the locales that this one leaves keys to. */
    readonly others: readonly Language[],
    readonly known: Node,
    private readonly nodes: readonly Node[],
  ) {}

  findings(check: MessageCheck, model: Model): Finding[] {
    let findings = this.#found.get(check)
    if (findings) return findings
    findings = []
    for (const node of this.nodes) {
      for (const finding of check(node, this.language, model)) findings.push(finding)
    }
    this.#found.set(check, findings)
    return findings
  }

  /** The messages whose findings may move or change, even if they and their sources do not. */
  *unsettled(): Generator<string> {
    const [source] = this.others
    for (const findings of this.#found.values()) for (const { key = '' } of findings) yield key
    for (const node of this.nodes) {
      const original = source?.messages.get(node.id)
      if (hasReferences(node) || (original && hasReferences(original))) yield node.id
    }
  }
}

/** What the message checks find in a model. */
export class Reviews implements Reviewer {
  readonly #byCode = new Map<string, Review>()

  /** @param earlier Those of an earlier model, on which every check has run. */
  constructor(
    readonly model: Model,
    earlier?: Reviews,
  ) {
    const { source, targets } = model
    const isComparable = earlier?.model.source.code === source.code
    const old = isComparable ? earlier.#byCode : undefined
    const inSource = isComparable ? changedMessages(earlier.model.source, source) : []
    for (const language of [source, ...targets]) {
      this.#byCode.set(language.code, this.#review(language, old?.get(language.code), inSource))
    }
  }

  findings(check: MessageCheck): Finding[] {
    return [...this.#byCode.values()].flatMap((review) => review.findings(check, this.model))
  }

  /** @param inSource The ids of the source's messages that have changed since `old`. */
  #review(language: Language, old: Review | undefined, inSource: readonly string[]): Review {
    const { source, known } = this.model
    const others = [source, ...this.model.parentsOf(language)]
    const isSame = old?.language === language && old.known === known
    if (isSame && isSameList(old.others, others)) return old
    const nodes = [...language.messages.values()]
    if (!old) return new Review(language, others, known, nodes)
    const own = language === source ? [] : changedMessages(old.language, language)
    const ids = new Set([...inSource, ...own, ...old.unsettled()])
    const open = nodes.filter(({ id }) => ids.has(id))
    return new Review(language, others, known, open)
  }
}
