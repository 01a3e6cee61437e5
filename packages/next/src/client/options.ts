import type { Bundle } from '@t18n/core/bundle/format.js'
import type { ClientOptions } from '@t18n/core/client/types.js'
import { named } from '@t18n/core/messages/arguments.js'

/** Both sets of options, with the pipes of both. The second wins. */
export const joined = (first: ClientOptions, second: ClientOptions = {}): ClientOptions => ({
  ...first,
  ...second,
  pipes: { ...first.pipes, ...second.pipes },
})

export const lacksExtras = (options: ClientOptions, { needs = [] }: Bundle): boolean =>
  needs.some((need) => !named([options], need))
