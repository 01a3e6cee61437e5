// How a kind of file plugs in. A new one is a folder, and a line in readers.ts.
import type MagicString from 'magic-string'
import type { App, Side } from './app/app.js'
import type { Sentence } from './sentence.js'
import type { Span } from './span.js'
import type { TextRules } from './text/rules.js'

export type { Span }

export interface MessageOptions {
  /** The name of the component, where a file has several. By default, that of the file or route. */
  owner?: string
  /** Whether a component shows it through `$parts`. By default, whether it has tags. */
  isRich?: boolean
}

/** One file of code, while its texts are extracted. */
export interface SourceFile {
  readonly path: string
  readonly text: string
  /** Takes the edits. Edit what is inside a sentence first, then `slice` it, then overwrite the whole. */
  readonly code: MagicString
  readonly rules: TextRules
  readonly app: App
  readonly side: Side
  /** Whether the source language has a singular for 1, and a plural for all greater counts. */
  readonly hasPlurals: boolean
  /** Whether someone has pointed at the text, so that there is no doubt about it. */
  readonly isAskedFor: boolean
  /** Whether it follows `t18n-ignore`. */
  isIgnored(span: Span): boolean
  /** False for what follows `t18n-ignore`, or lies outside the range that an editor asked for. */
  wants(span: Span): boolean
  /** Whether the app compares such a string, switches on it, or has it in a type. */
  isCompared(text: string): boolean
  /** Whether the catalog can hold a sentence so that it shows as it did. If not, it is listed. */
  holds(sentence: Sentence, span: Span, options?: MessageOptions): boolean
  /**
   * Makes or finds the message, and gives its path: `cart.yourCart`. Undefined if the text is not
   * wanted, or if the catalog cannot hold it, in which case it has been listed.
   */
  add(sentence: Sentence, span: Span, options?: MessageOptions): string | undefined
  /**
   * Lists what is probably text, and stays.
   *
   * @param reason A sentence, with the remedy.
   * @param isDoubt Whether it may well be code, so that `check` says nothing of it.
   */
  leave(sentence: Sentence, span: Span, reason: string, isDoubt?: boolean): void
  /** Tells what the rewritten code needs of the app, so that a missing set-up step is named. */
  needs(setup: Setup): void
}

/** A step of the set-up, which is done if the text of any file of the app matches. */
export interface Setup {
  done: RegExp
  /** What to do, as a sentence. */
  step: string
}

/** Finds a file's texts and edits its code. If it throws, the file is named and left alone. */
export type Reader = (source: SourceFile) => void | Promise<void>
