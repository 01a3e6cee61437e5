import type { Check, CheckInput } from './finding.js'

interface Run {
  /** The parts of the input that it has looked at. */
  read: Map<keyof CheckInput, unknown>
  result: unknown
}

/** Remembers what each check gave, for as long as what it has read stays the same. */
export class Runs {
  readonly #last = new Map<unknown, Run>()

  findings(check: Check, input: CheckInput) {
    return this.#recall(check, input, (watched) => [...check(watched)])
  }

  /** For what is worked out as a check is, but gives no findings. */
  result<Result>(work: (input: CheckInput) => Result, input: CheckInput): Result {
    return this.#recall(work, input, work)
  }

  #recall<Result>(id: unknown, input: CheckInput, work: (input: CheckInput) => Result): Result {
    const last = this.#last.get(id)
    if (last && [...last.read].every(([name, value]) => input[name] === value)) {
      return last.result as Result
    }
    const read: Run['read'] = new Map()
    const watched = new Proxy(input, {
      get(target, name: keyof CheckInput) {
        read.set(name, target[name])
        return target[name]
      },
    })
    const result = work(watched)
    this.#last.set(id, { read, result })
    return result
  }
}
