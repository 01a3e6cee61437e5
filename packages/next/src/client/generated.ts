// This is built as a module of its own, whose text the bundler replaces: see ../build/client.ts.
// That text also exports the `fromBundle` that React's provider then uses.
import type { ClientOptions } from '@t18n/core/client/types.js'
import type { PathTranslator } from '@t18n/web/routing/paths.js'
import type { ComponentType, ReactElement } from 'react'

/** Under the option `paths`. */
export const paths = undefined as PathTranslator | undefined

/** The extras that the application's code needs, and so every page has. */
export const extras: ClientOptions = {}

/** Loads the extras that some messages need, for the pages that have such a message. */
export const WithExtras = undefined as
  | ComponentType<{ render(extras: ClientOptions): ReactElement }>
  | undefined
