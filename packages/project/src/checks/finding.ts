import type { Application } from '@t18n/build/scanner/application.js'
import type { Scan } from '@t18n/build/scanner/scan.js'
import type { T18nError } from '@t18n/core'
import { messageOf, type Position } from '../io/describe.js'
import type { Lock } from '../lock/lock.js'
import { keysOf, type Step } from '../model/id.js'
import type { Language } from '../model/language.js'
import type { Model } from '../model/model.js'
import type { Node } from '../model/node.js'

export interface Finding extends Position {
  code: string
  /** Gives the cause and the remedy. */
  message: string
  locale?: string
  key?: string
  /** Where what it is about ends, if that is more than a word. */
  endLine?: number
  endColumn?: number
}

/**
 * What it finds may depend on the message, on the source's message of that key, and on what these
 * two refer to. Each finding has the message's key. Any other check takes the whole model.
 */
export type MessageCheck = (node: Node, language: Language, model: Model) => Iterable<Finding>

/** Gives what a check finds in all the messages of a model. */
export interface Reviewer {
  findings(check: MessageCheck): Finding[]
}

export interface CheckInput {
  model: Model
  lock?: Lock
  /** The code, if `--src` named it. A module stays the same object until its file changes. */
  application?: Application
  /** What that code does with the keys. */
  scan?: Scan
  /** Spares `eachMessage` the messages that are known to be fine. */
  reviewer?: Reviewer
}

/** It runs again only when a part of its input that it has read is another object. */
export type Check = (input: CheckInput) => Iterable<Finding>

/** A finding about a message, or about one of its forms. */
export function findingAt(
  language: Language,
  node: Node,
  code: string,
  message: string,
  steps: readonly Step[] = [],
): Finding {
  const { file, line, column } = language.locate(node.keys.concat(keysOf(steps)))
  return { code, message, locale: language.code, key: node.id, file, line, column }
}

export function findingOf(error: T18nError, locale?: string): Finding {
  const { code, file, line, column } = error
  return { code, message: messageOf(error), locale, file, line, column }
}

export { allTranslations } from '../model/messages.js'
