import type { ModuleScan } from '@t18n/build/scanner/module.js'
import MagicString from 'magic-string'
import { idOf, quote } from '../model/id.js'
import type { App, Side } from './app/app.js'
import { branchOf } from './messages/branch.js'
import type { Messages } from './messages/messages.js'
import type { Spelled, Text } from './messages/spelling.js'
import type { MessageOptions, Setup, SourceFile, Span } from './reader.js'
import type { Sentence } from './sentence.js'
import type { TextRules } from './text/rules.js'

/** What is the same for all files of a run. */
export interface Context {
  app: App
  rules: TextRules
  messages: Messages
  /** What an editor has pointed at. */
  range?: Span
}

export interface Found extends Span {
  text: Text
  module: ModuleScan
}

export interface Extracted extends Found {
  keys: string[]
  key: string
}

export interface Left extends Found {
  reason: string
  isDoubt: boolean
}

const CANNOT_SPELL =
  "The catalog's syntax would read a part of it as its own. Write the message by hand."

/** A comment on a line of its own covers the next line, and any other its own. */
function ignoredLines(text: string): Span[] {
  if (!text.includes('t18n-ignore')) return []
  let start = 0
  const lines = text.split('\n').map((line) => {
    const span = { start, end: start + line.length, line }
    start = span.end + 1
    return span
  })
  return lines.flatMap((own, at) => {
    if (!/(?:\/[/*]|<!--)\s?t18n-ignore\b/.test(own.line)) return []
    const isAlone = /^\{?(?:\/\/|\/\*|<!--)/.test(own.line.trim())
    return isAlone ? [own, ...lines.slice(at + 1, at + 2)] : own
  })
}

export class FileRun implements SourceFile {
  readonly path: string
  readonly text: string
  readonly code: MagicString
  readonly rules: TextRules
  readonly app: App
  readonly hasPlurals: boolean
  readonly isAskedFor: boolean
  readonly extracted: Extracted[] = []
  readonly left: Left[] = []
  readonly setups = new Set<Setup>()
  readonly #ignored: Span[]
  readonly #spelled = new Map<Sentence, Spelled | undefined>()
  #side: Side | undefined

  constructor(
    readonly module: ModuleScan,
    private readonly context: Context,
  ) {
    this.path = module.file
    this.text = module.text
    this.code = new MagicString(module.text)
    this.rules = context.rules
    this.app = context.app
    this.hasPlurals = context.messages.hasPlurals
    this.isAskedFor = !!context.range
    this.#ignored = ignoredLines(module.text)
  }

  get side(): Side {
    this.#side ??= this.app.sideOf(this.module)
    return this.#side
  }

  isIgnored({ start }: Span): boolean {
    return this.#ignored.some((line) => line.start <= start && start <= line.end)
  }

  wants(span: Span): boolean {
    const { range } = this.context
    return !this.isIgnored(span) && (!range || (span.start <= range.end && range.start <= span.end))
  }

  isCompared(text: string): boolean {
    return this.app.isCompared(text)
  }

  holds(
    sentence: Sentence,
    span: Span,
    { isRich = sentence.tags.length > 0 }: MessageOptions = {},
  ): boolean {
    if (!this.#spelled.has(sentence)) {
      this.#spelled.set(sentence, this.context.messages.spell(sentence, isRich))
      if (!this.#spelled.get(sentence)) this.leave(sentence, span, CANNOT_SPELL)
    }
    return !!this.#spelled.get(sentence)
  }

  add(sentence: Sentence, span: Span, options?: MessageOptions): string | undefined {
    if (!this.wants(span) || !this.holds(sentence, span, options)) return undefined
    const spelled = this.#spelled.get(sentence) as Spelled
    const keys = this.context.messages.add(branchOf(this.path, options?.owner), sentence, spelled)
    this.extracted.push({ ...span, keys, key: idOf(keys), text: spelled.text, module: this.module })
    // Only a namespace can be more than a word.
    return keys
      .map((key) => (/^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(key) ? key : `$get(${quote(key)})`))
      .join('.')
  }

  leave(sentence: Sentence, span: Span, reason: string, isDoubt = false): void {
    if (!this.wants(span)) return
    this.left.push({
      ...span,
      text: this.context.messages.describe(sentence),
      reason,
      isDoubt,
      module: this.module,
    })
  }

  needs(setup: Setup): void {
    this.setups.add(setup)
  }
}
