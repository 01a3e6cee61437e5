import type { Cause, Use } from './flow/usage.js'
import type { Place } from './module.js'

/** A place where the scanner cannot tell which messages are read, and so keeps all that may be. */
export interface Doubt extends Place {
  cause: Exclude<Cause, 'context'>
  /** The branch or message that is affected; empty for the whole catalog. */
  keys: readonly string[]
  /** Set if the start of the key is known, so that only some keys of that branch are affected. */
  isPartial?: true
  /** Why, in a sentence, with the remedy. */
  reason: string
}

const REASONS: Record<Doubt['cause'], (subject: string) => string> = {
  dynamic: (subject) =>
    `A key of ${subject} is worked out at run time. Write out the keys that it may be.`,
  listed: (subject) => `The keys of ${subject} are listed or copied. Name those that are needed.`,
  passed: (subject) =>
    `${subject} goes where it cannot be followed. Pass the messages that are needed, or a property named t.`,
  handed: () => 'An object with t goes to a function that cannot be found. Import that function.',
  global: () => 't is put in a global, where any script may read it. Import it where it is needed.',
  unnamed: () =>
    'This is taken from an object that cannot be followed, and may be t. Read it by its name.',
  template: () =>
    'The template of this component is known only at run time. Write it as one text, or in a .vue file.',
  guessed: (subject) => `This may or may not be a use of ${subject}.`,
  complex: () => 'Too many values flow through the code to follow them, so it may use any key.',
  unparsed: () => 'The code cannot be parsed, so it may use any key.',
}

/** The doubts among some uses, in the order of the code. */
export function doubtsOf(uses: readonly Use[]): Doubt[] {
  const doubts = new Map<string, Doubt>()
  for (const { node, site, cause } of uses) {
    if (!cause || cause === 'context') continue
    const isGuess = cause === 'guessed'
    if (node.shape !== 'branch' && cause !== 'dynamic' && !isGuess) continue
    // A prefix keeps some keys of a branch, which is one doubt about that branch.
    const isPartial = node.shape !== 'branch' && !isGuess
    const keys = isPartial ? node.keys.slice(0, -1) : node.keys
    const id = JSON.stringify([
      site.module.file,
      site.at,
      cause,
      isGuess ? keys : isPartial && !keys.length,
    ])
    if ((doubts.get(id)?.keys.length ?? Infinity) <= keys.length) continue
    const reason = REASONS[cause](['t', ...keys].join('.'))
    doubts.set(id, {
      ...site.module.place(site.at),
      cause,
      keys,
      reason,
      ...(isPartial && { isPartial }),
    })
  }
  return [...doubts.values()].sort(inOrder)
}

/** Whether a doubt leaves room for the use of any key at all. */
export const isAboutAll = ({ keys, isPartial }: Doubt): boolean => !keys.length && !isPartial

export function inOrder(a: Place, b: Place): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1
  return a.line - b.line || a.column - b.column
}
