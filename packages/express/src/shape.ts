import type { Request, Response } from 'express'

/** Measured: it saves a third of a bare request on Node 20 and 22, and adds as much on Node 24. */
const HELPS = Number.parseInt(process.versions.v8 ?? '', 10) < 13

function loosen<T extends object>(object: T, key: keyof T): void {
  const property = Object.getOwnPropertyDescriptor(object, key)
  if (property && Reflect.deleteProperty(object, key)) Object.defineProperty(object, key, property)
}

/**
 * Makes V8 store a request and its response as dictionaries, by removing a property and putting
 * it back. bench/cases/express.js does the same for its baseline.
 *
 * Express changes the prototype of each request and response. From then on an older V8 builds a new
 * hidden class for every property added to them, and no inline cache ever sees the same one twice.
 * The middleware adds several. A dictionary has no such cost.
 */
export function loosenShapes(req: Request, res: Response): void {
  // Node's own request, as in Fastify or Koa, has kept its prototype.
  if (!HELPS || !req.res) return
  loosen(req, 'url')
  loosen(res, 'sendDate')
}
