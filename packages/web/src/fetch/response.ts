import { invalidOption } from '@t18n/core/catalog/options.js'
import type { AmbientScope } from '../ambient.js'
import { bindBody, streamsKeepContext } from './body.js'
import type { FetchExchange } from './exchange.js'

/** Node cancels the unread body of a response from `fetch` that nothing holds, so its copy does. */
const originals = new WeakMap<Response, Response>()

/** False for immutable headers, such as those of a response from `fetch`. */
function tryToWrite(exchange: FetchExchange, headers: Headers): boolean {
  try {
    exchange.writeTo(headers)
    return true
  } catch {
    return false
  }
}

/** The application's response with the locale's headers, or a copy where it cannot take them. */
export async function finishResponse(
  response: Response,
  exchange: FetchExchange,
  scope?: AmbientScope,
): Promise<Response> {
  // Bun answers a WebSocket's request itself, and wants nothing back.
  if (response === undefined && exchange.header('upgrade')) return response
  if (!response?.headers) {
    invalidOption(
      'The function that answers a request must give a Response, as in new Response(text).',
    )
  }
  // A switch to a WebSocket, or Response.error(): neither can be copied.
  if (response.status < 200) return response

  const { headers, body } = response
  const { forcedStatus: status } = exchange
  const isBound = body && scope && !streamsKeepContext
  // One with no body may be a constant that serves every reader, and must not gather their cookies.
  if (body && !isBound && !status && tryToWrite(exchange, headers)) return response
  const init = status ? { status, headers } : response
  const copy = new Response(isBound ? await bindBody(body, scope) : body, init)
  originals.set(copy, response)
  exchange.writeTo(copy.headers)
  return copy
}
