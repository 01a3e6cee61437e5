import type { Step } from '@t18n/files/formats/editing/leaves.js'
import { quote } from '@t18n/files/formats/editing/quote.js'

export { keysOf } from '@t18n/files/formats/editing/leaves.js'
export { quote, type Step }

const PLAIN = String.raw`[\p{L}\p{N}\p{M}_$-]+`
const NAME = String.raw`${PLAIN}|"(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"`
const IS_PLAIN = new RegExp(`^${PLAIN}$`, 'u')
const KEY = new RegExp(String.raw`(?:^|(?<!^)\.)(${NAME})`, 'guy')
const STEP = new RegExp(String.raw`!(${NAME})|\[(${NAME})\]|\[#(\d{1,5})\]`, 'guy')

/** Most names are told to be plain by this, which is quicker to compile and to run. */
const IS_ASCII_WORD = /^[\w$-]+$/

const spell = (name: string): string =>
  IS_ASCII_WORD.test(name) || IS_PLAIN.test(name) ? name : quote(name)
const read = (name: string): string => (name[0] === '"' ? JSON.parse(name) : name)

/** `user.name`. A key that is more than a word is quoted: `menu."Open…"`. */
export function idOf(keys: readonly string[]): string {
  return keys.map(spell).join('.')
}

/** What follows a message's id to name one of its texts: `!gender[male]!pl[one]`, `[#0]`. */
export function stepsId(steps: readonly Step[]): string {
  let id = ''
  for (const step of steps) {
    if ('tag' in step) id += `!${spell(step.tag)}`
    else id += 'key' in step ? `[${spell(step.key)}]` : `[#${step.index}]`
  }
  return id
}

/** Reads an id at the start of a text, and says how long it is. */
export function parseId(text: string): { keys: string[]; steps: Step[]; length: number } {
  const keys: string[] = []
  const steps: Step[] = []
  let length = 0
  for (const [whole, name] of text.matchAll(KEY)) {
    keys.push(read(name as string))
    length += whole.length
  }
  for (const [whole, tag, key, index] of text.slice(length).matchAll(STEP)) {
    steps.push(tag ? { tag: read(tag) } : key ? { key: read(key) } : { index: Number(index) })
    length += whole.length
  }
  return { keys, steps, length }
}

/** Tests a key against patterns. `*` stands for anything, and a branch for all that is below it. */
export function keyMatcher(patterns: readonly string[]): (id: string) => boolean {
  const globs = patterns
    .flatMap((pattern) => [pattern, `${pattern}.*`])
    .map((glob) => glob.split('*'))
  const matches = (id: string) => globs.some((pieces) => fits(id, pieces))
  return (id) => globs.length > 0 && (matches(id) || matches(parseId(id).keys.join('.')))
}

/** Whether a text is these pieces with anything between them. */
function fits(text: string, [first = '', ...rest]: readonly string[]): boolean {
  const last = rest.pop()
  if (last === undefined) return text === first
  if (!text.startsWith(first)) return false
  let done = first.length
  for (const piece of rest) {
    const at = text.indexOf(piece, done)
    if (at < 0) return false
    done = at + piece.length
  }
  return text.endsWith(last) && done <= text.length - last.length
}
