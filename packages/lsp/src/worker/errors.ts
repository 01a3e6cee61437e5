import { T18nError } from '@t18n/core'

/** What a failure says about the user's files. Anything else is a fault of ours, and is thrown again. */
export function problemsOf(error: unknown): T18nError[] {
  const errors: unknown[] = error instanceof AggregateError ? error.errors : [error]
  if (errors.every((each) => each instanceof T18nError)) return errors
  throw error
}
