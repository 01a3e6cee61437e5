import type { AmbientScope } from '../ambient.js'

type Body = ReadableStream<Uint8Array>

/** Enough turns of the microtask queue for a body that is already whole to end. */
const TURNS = 20

const { navigator } = globalThis as { navigator?: { userAgent?: string } }

/**
 * A server reads a body after the handler has returned. Bun then runs a stream's `pull` in the
 * context that made it; the others run it in the server's, where there is no ambient `t`.
 */
export const streamsKeepContext = /^Bun/.test(navigator?.userAgent ?? '')

/**
 * workerd sends a text, a file or a proxied body itself, with its length and at no cost to the
 * worker. Those are all streams of bytes, which an application's own stream seldom is.
 */
function isSentByHost(body: Body): boolean {
  if (navigator?.userAgent !== 'Cloudflare-Workers') return false
  try {
    body.getReader({ mode: 'byob' }).releaseLock()
    return true
  } catch {
    return false
  }
}

/**
 * The same body, read in a scope. A text looks just like a stream, so this reads one chunk ahead.
 * If that is all, it gives the bytes, and the server can still send their length.
 */
export async function bindBody(body: Body, scope: AmbientScope): Promise<Body | Uint8Array> {
  if (isSentByHost(body)) return body
  const reader = body.getReader()
  const read = () => scope.run(() => reader.read())
  let ahead: ReturnType<typeof read> | undefined = read()

  let whole: unknown
  Promise.all([ahead, reader.closed]).then(
    ([first]) => {
      whole = first.value
    },
    // The stream below passes the failure on.
    () => {},
  )
  for (let turn = 0; turn < TURNS && !whole; turn++) await undefined
  if (whole instanceof Uint8Array) return whole

  return new ReadableStream(
    {
      async pull(controller) {
        const next = ahead ?? read()
        ahead = undefined
        const { done, value } = await next
        if (done) controller.close()
        else controller.enqueue(value)
      },
      cancel: (reason) => scope.run(() => reader.cancel(reason)),
    },
    { highWaterMark: 0 },
  )
}
