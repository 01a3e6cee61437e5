// Sends jobs to an engine within its limits.
import type { Leaf } from '../model/forms.js'
import { type Engine, type EngineRequest, TooMuch } from './engines/engine.js'
import { type Job, translated } from './job.js'
import { type Notes, termsIn } from './notes.js'
import { fromXml } from './text/reply.js'
import { type Sentence, Unfit } from './text/sentence.js'
import { toXml } from './text/xml.js'

interface Text {
  job: Job
  sentence: Sentence
  xml: string
}

export interface Session {
  engine: Engine
  request: Pick<EngineRequest, 'from' | 'to' | 'context' | 'signal' | 'isRetry'>
  notes: Notes
  /** Is told of each job that has all its replies. Without texts, the job has a `problem`. */
  finish(job: Job, leaves?: Leaf[]): void
  afterBatch(): Promise<void>
}

/** After an error nothing more is sent, but the replies that are under way still count. */
export async function send(jobs: readonly Job[], session: Session): Promise<void> {
  const { engine, request, notes, finish } = session
  const queue = jobs.flatMap((job) =>
    job.sentences.map((sentence) => ({ job, sentence, xml: toXml(sentence) })),
  )
  const replies = new Map<Sentence, unknown>()
  const errors: unknown[] = []

  function receive({ job, sentence }: Text, reply: unknown): void {
    replies.set(sentence, reply)
    if (!job.sentences.every((each) => replies.has(each))) return
    const read = (each: Sentence) => {
      const own = replies.get(each)
      if (own instanceof Unfit) throw own
      return [each, fromXml(own, each)] as const
    }
    try {
      finish(job, translated(job, new Map(job.sentences.map(read))))
    } catch (error) {
      if (!(error instanceof Unfit)) throw error
      job.problem = error.message
      finish(job)
    }
  }

  async function ask(batch: Text[]): Promise<void> {
    const texts = batch.map(({ xml }) => xml)
    let answer: unknown
    try {
      const terms = termsIn(texts.join('\n'), notes.terms)
      answer = await engine.translate({
        ...request,
        texts: [...texts],
        notes: notes.of(batch),
        terms,
      })
    } catch (error) {
      if (!(error instanceof TooMuch)) throw error
      if (batch.length === 1) return receive(batch[0] as Text, new Unfit(error.message))
      const half = Math.ceil(batch.length / 2)
      await ask(batch.slice(0, half))
      if (!errors.length) await ask(batch.slice(half))
      return
    }
    // With a text more or less, there is no telling which is which.
    const all = Array.isArray(answer) && answer.length === batch.length ? answer : undefined
    for (const [at, text] of batch.entries()) {
      receive(
        text,
        all ? all[at] : new Unfit('the engine did not give one text for each that it was sent'),
      )
    }
  }

  async function work(): Promise<void> {
    try {
      while (queue.length && !errors.length) {
        request.signal.throwIfAborted()
        await ask(takeBatch(queue, engine))
        await session.afterBatch()
      }
    } catch (error) {
      errors.push(error)
    }
  }

  await Promise.all(Array.from({ length: engine.concurrency }, work))
  if (errors.length) throw errors[0]
}

/** The forms of one message stay together if they can, so that they are worded alike. */
function takeBatch(queue: Text[], { limits }: Engine): Text[] {
  let characters = 0
  const over = queue.findIndex(({ xml }, at) => {
    characters += xml.length
    return at > 0 && (at >= limits.texts || characters > limits.characters)
  })
  const start = queue.findIndex(({ job }) => job === queue[over]?.job)
  return queue.splice(0, over < 0 ? queue.length : start || over)
}
