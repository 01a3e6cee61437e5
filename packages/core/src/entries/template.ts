// A compiled catalog holds the messages of other syntaxes as trees, and filters work on text.
import type { Call } from '../messages/call.js'
import { choose } from '../messages/choices.js'
import type { Message } from '../messages/tree.js'
import { sequence } from '../messages/walk.js'
import { withElements } from '../syntaxes/elements.js'

const FIRST_PRIVATE_CHARACTER = 0xe000

export interface Template {
  text: string
  /** Gives the JSON of the tree for what filters have made of the text. */
  toJson(text: string, isHtml?: boolean): string
}

/** The text of the forms that a call chooses, with a private character for each placeholder. */
export function templateOf(json: string, call: Call): Template {
  const parts = new Map<string, Message>()
  let code = FIRST_PRIVATE_CHARACTER

  function write(message: Message): string {
    if (typeof message === 'string') return message
    if (Array.isArray(message)) return message.map(write).join('')
    if (message.type === 'element') {
      const { tag, children, source = `<${tag}/>` } = message
      return children === undefined ? source : `<${tag}>${write(children)}</${tag}>`
    }
    if ('children' in message) return write(message.children)
    const key = 'forms' in message ? choose(message, call)[0] : undefined
    if ('forms' in message && key !== undefined) return write(message.forms[key] as Message)
    while (json.includes(String.fromCodePoint(code))) code++
    const mark = String.fromCodePoint(code++)
    parts.set(mark, message)
    return mark
  }

  return {
    text: write(JSON.parse(json)),
    toJson(text, isHtml) {
      const message = sequence(Array.from(text, (character) => parts.get(character) ?? character))
      return JSON.stringify(isHtml ? message : withElements([message].flat()))
    },
  }
}
