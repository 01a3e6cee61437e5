// Requests to a service: the pauses between tries, and the wording of errors.
import { setTimeout as sleep } from 'node:timers/promises'
import { T18nError } from '@t18n/core'
import { TimeIsUp, TooMuch, within } from './engine.js'
import { field, parseJson, quoted, type Service, withoutKey } from './service.js'

const MAX_BYTES = 2 ** 24
/** The pauses double from half a second, so these take about 8 s and 32 s. */
const RETRIES = { failure: 4, rateLimit: 6 }
const MAX_WAIT_SECONDS = 180

/** Posts JSON and gives the results that come back. What may pass is tried again, for a bounded time. */
export async function post(
  service: Service,
  body: object,
  signal: AbortSignal,
): Promise<unknown[]> {
  const { host } = new URL(service.url)
  let waited = 0
  let timeouts = 0
  for (let retries = 0; ; retries++) {
    const reply = await within(service.timeout, signal, (own) =>
      exchange(service, body, own),
    ).catch((error: Error) => error)
    signal.throwIfAborted()
    const results = !(reply instanceof Error) && reply.ok && field(reply.data, service.results)
    if (Array.isArray(results)) return results

    const { problem, pause, isRateLimit } =
      reply instanceof Error ? brokenOff(reply) : setbackOf(reply, service)
    if (reply instanceof TimeIsUp) timeouts++
    const seconds = pause ?? 0.5 * 2 ** retries * (1 - Math.random() / 4)
    waited += seconds
    if (
      retries >= RETRIES[isRateLimit ? 'rateLimit' : 'failure'] ||
      timeouts > 1 ||
      waited > MAX_WAIT_SECONDS
    ) {
      const wait =
        pause && waited > MAX_WAIT_SECONDS ? `, and asks to wait ${Math.ceil(pause)} s` : ''
      const remedy = isRateLimit
        ? 'Lower translate.concurrency'
        : `Check translate.${timeouts ? 'timeout' : 'url'}`
      throw new T18nError(
        'ENGINE_FAILED',
        withoutKey(`${host} ${problem}${wait}. ${remedy}, or run this again later.`, service),
      )
    }
    await sleep(seconds * 1000, undefined, { signal })
  }
}

async function exchange(service: Service, body: object, signal: AbortSignal) {
  const response = await fetch(service.url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...service.headers },
    body: JSON.stringify(body),
    // A redirect would take the texts, and perhaps the key, to a host that nobody chose.
    redirect: 'manual',
    signal,
  })
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of response.body ?? []) {
    size += chunk.length
    if (size > MAX_BYTES) throw new Error('the reply has no end')
    chunks.push(chunk)
  }
  const { ok, status, headers } = response
  return { ok, status, headers, data: parseJson(new TextDecoder().decode(Buffer.concat(chunks))) }
}

interface Setback {
  problem: string
  /** In seconds, if the service names one. */
  pause?: number
  isRateLimit?: boolean
}

function brokenOff(error: Error): Setback {
  if (error instanceof TimeIsUp) return { problem: error.message }
  const cause = error.cause instanceof Error ? error.cause : error
  return { problem: `cannot be reached, or breaks off (${field(cause, 'code') ?? cause.message})` }
}

/** Throws if another try would not help. */
function setbackOf(
  { ok, status, headers, data }: Awaited<ReturnType<typeof exchange>>,
  service: Service,
): Setback {
  const { host } = new URL(service.url)
  const explanations = [
    ['error'],
    ['message'],
    ['error', 'message'],
    ['error', 'code'],
    ['error', 'type'],
  ]
  const words = explanations
    .map((path) => field(data, ...path))
    .filter((each) => typeof each === 'string')
  const reason = withoutKey([...new Set(words)].join(' '), service)
  if (ok)
    return {
      problem: `answers with no "${service.results}"${quoted(reason)}`,
      pause: pauseIn(headers),
    }
  const own = service.judge?.({ status, reason })
  const problem = `answers with status ${status}${quoted(reason)}`
  if (status === 401 || status === 403) {
    // With 401, a service quotes a part of the key.
    const message = `${host} refuses the key${status === 403 ? quoted(reason) : ''}. Check ${service.keyName}.`
    throw new T18nError('INVALID_KEY', message)
  }
  if (status === 413) throw new TooMuch(`it is too long for ${host}`)
  if (status >= 500 || [408, 409, 429].includes(status)) {
    return {
      problem,
      pause: pauseIn(headers) ?? own,
      isRateLimit: status === 429 || status === 529,
    }
  }
  const remedy =
    status < 400
      ? 'A redirect is not followed, so give translate.url the final address'
      : 'Check the setting translate'
  throw new T18nError('ENGINE_FAILED', `${host} ${problem}. ${remedy}.`)
}

function pauseIn(headers: Headers): number | undefined {
  const header = headers.get('retry-after') ?? ''
  const readings = [
    Number.parseFloat(headers.get('retry-after-ms') ?? '') / 1000,
    header ? Number(header) : Number.NaN,
    (Date.parse(header) - Date.now()) / 1000,
  ]
  const seconds = readings.find((each) => !Number.isNaN(each))
  return seconds && Math.max(seconds, 0)
}
