// What a reader sees as one piece, whichever kind of file it stands in.

/** A value in a sentence. */
export interface Variable {
  kind: 'variable'
  /** What a translator sees. `sentenceOf` makes it unique. */
  name: string
  /** Its name where the sentence has another value of the same. */
  longName?: string
  /** The expression that the call is given. */
  code: string
  /** The expression as it was written, if `code` wraps it. Equal ones are one variable. */
  written?: string
  /** Whether `code` may give a number, which must then print without the locale's grouping. */
  mayBeNumber?: boolean
}

/** An inline element. One with no parts is written `<name/>`. */
export interface Tag {
  kind: 'tag'
  name: string
  /** What stands for the tag in the call, in the reader's own notation. */
  code: string
  parts: Part[]
}

/** A choice by number: what the code showed for 0, for 1 and for any other count. */
export interface Plural {
  kind: 'plural'
  count: Variable
  zero: Part[]
  one: Part[]
  other: Part[]
}

/** A string is text just as it is shown: entities are decoded, and white space is settled. */
export type Part = string | Variable | Tag | Plural

export type Form = 'zero' | 'one' | 'other'

export interface Sentence {
  parts: Part[]
  /** Each once, in the order in which they come up. A plural's is named `count`. */
  variables: Variable[]
  tags: Tag[]
  isPlural: boolean
}

export const COUNT = 'count'

/** Names by which some syntax chooses a form or a format. */
const RESERVED = new Map(
  Object.entries({
    count: 'number',
    n: 'number',
    context: 'contextName',
    gender: 'genderName',
    ordinal: 'position',
  }),
)

const writtenOf = ({ code, written = code }: Variable): string => written

/** Each of two calls may give another value. */
const isRepeatable = (variable: Variable): boolean => !/[(=]|\+\+|--/.test(writtenOf(variable))

/** Every part, also those in tags and in forms. */
export function allParts(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string' || part.kind === 'variable') return [part]
    const inner = part.kind === 'tag' ? part.parts : [...part.zero, ...part.one, ...part.other]
    return [part, ...allParts(inner)]
  })
}

/** The counts that some parts choose by. A message can have one. */
export function countsOf(parts: readonly Part[]): Variable[] {
  const counts = allParts(parts).flatMap((part) =>
    typeof part !== 'string' && part.kind === 'plural' ? part.count : [],
  )
  return [...new Map(counts.map((count) => [writtenOf(count), count])).values()]
}

function uniqueName(name: string, taken: readonly { name: string }[]): string {
  let unique = name
  for (let at = 2; taken.some((each) => each.name === unique); at++) unique = name + at
  return unique
}

/** Gives each variable and tag a name of its own. The parts may choose by one count at most. */
export function sentenceOf(given: readonly Part[]): Sentence {
  const [count] = countsOf(given)
  const variables: Variable[] = []
  const tags: Tag[] = []
  // One part may stand in several forms.
  const named = new Map<Part, Part>()

  function bestName({ name: own, longName = own, ...part }: Variable): string {
    const isNamesake = (each: Part) =>
      typeof each !== 'string' &&
      each.kind === 'variable' &&
      each.name === own &&
      each.written !== part.written
    const best = allParts(given).some(isNamesake) ? longName : own
    return RESERVED.get(best) ?? best
  }

  function nameVariable(part: Variable): Variable {
    const isCount = count && writtenOf(part) === writtenOf(count)
    const same = variables.find((each) => writtenOf(each) === writtenOf(part))
    if (same && (isCount || isRepeatable(part))) return same
    const variable = isCount
      ? { ...count, name: COUNT, mayBeNumber: false }
      : { ...part, name: uniqueName(bestName(part), variables) }
    variables.push(variable)
    return variable
  }

  function nameTag(part: Tag): Tag {
    const same = tags.find(({ code }) => code === part.code)
    const tag = { ...part, name: same?.name ?? uniqueName(part.name, tags) }
    if (!same) tags.push(tag)
    return { ...tag, parts: part.parts.map(name) }
  }

  function name(part: Part): Part {
    if (typeof part === 'string') return part
    if (part.kind === 'plural') {
      const { zero, one, other } = part
      const forms = { zero: zero.map(name), one: one.map(name), other: other.map(name) }
      return { kind: 'plural', count: nameVariable(part.count), ...forms }
    }
    const known = named.get(part) ?? (part.kind === 'tag' ? nameTag(part) : nameVariable(part))
    named.set(part, known)
    return known
  }

  return { parts: given.map(name), variables, tags, isPlural: !!count }
}

/** The parts with each choice made, and with neighbouring texts joined. */
export function formOf(parts: readonly Part[], form: Form): Exclude<Part, Plural>[] {
  const result: Exclude<Part, Plural>[] = []
  for (const part of parts) {
    const chosen =
      typeof part !== 'string' && part.kind === 'plural' ? formOf(part[form], form) : [part]
    for (const each of chosen) {
      const last = result.at(-1)
      if (typeof each !== 'string') {
        result.push(each.kind === 'tag' ? { ...each, parts: formOf(each.parts, form) } : each)
      } else if (typeof last === 'string') result[result.length - 1] = last + each
      else if (each) result.push(each)
    }
  }
  return result
}

/** The words alone, with `hole` for each variable. */
export function wordsOf(parts: readonly Part[], hole = ' '): string {
  const words = formOf(parts, 'other').map((part) => {
    if (typeof part === 'string') return part
    return part.kind === 'tag' && part.parts.length ? wordsOf(part.parts, hole) : hole
  })
  return words.join('')
}

/** The object that a call is given: `{ name: user.name, count }`. */
export function objectOf(members: readonly { name: string; code: string }[]): string {
  const properties = members.map(({ name, code }) => (name === code ? name : `${name}: ${code}`))
  return `{ ${properties.join(', ')} }`
}

/** `t.cart.hi({ name })`, from `t.cart.hi`. */
export function callOf(message: string, { variables }: Sentence): string {
  return `${message}(${variables.length ? objectOf(variables) : ''})`
}
