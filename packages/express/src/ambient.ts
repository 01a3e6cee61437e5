import type { EventEmitter } from 'node:events'
import { AmbientScope } from '@t18n/web/ambient.js'
import type { NodeExchange } from './exchange.js'

/**
 * The events of a request and its response come from the socket, which belongs to no request and
 * outlives them all. This runs their listeners in the scope, and leaves the socket alone.
 */
function bindEvents(emitter: EventEmitter, scope: AmbientScope): void {
  const { emit } = emitter
  if (!emit) return
  emitter.emit = (...args) => scope.run(() => emit.apply(emitter, args))
}

/** A request has one scope, however many times the middleware is mounted on its way. */
export function scopeOf({ req, res, state }: NodeExchange): AmbientScope {
  if (state.scope) return state.scope
  state.scope = new AmbientScope()
  bindEvents(req, state.scope)
  bindEvents(res, state.scope)
  return state.scope
}
