import type { Locales } from '@t18n/core'
import type { Awaitable, ServerOptions } from '@t18n/web/options/types.js'
import type { Request, Response } from 'express'

/** Gives a request's locale, several by priority, or nothing. Call `res.vary` for what it reads. */
export type Detector = (req: Request, res: Response) => Awaitable<Locales | undefined>

/** With a folder or a loader in place of a `Catalog`, the options of `Catalog` apply too. */
export interface MiddlewareOptions extends ServerOptions<[req: Request, res: Response]> {}
