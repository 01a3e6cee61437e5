import { T18nError } from '@t18n/core'

/** The SQLSTATE classes of a lost connection, of exhausted resources and of a shutdown. */
const UNAVAILABLE = /^(08|53|57)/

/** The SQLSTATE of an error that the server sent. Node's own errors have a `code` too. */
export function sqlState(error: unknown): string | undefined {
  const { severity, code } = Object(error)
  return severity ? code : undefined
}

/** Whether the server gave up waiting for a lock. */
export function isLockTimeout(error: unknown): boolean {
  return sqlState(error) === '55P03'
}

export function describeLockTimeout(table: string): string {
  return (
    `Gave up waiting for a lock on ${table}, which another transaction holds, such as an ` +
    'uncommitted UPDATE or a migration. Commit or end that one (pg_locks and pg_stat_activity ' +
    'show it), or raise the "timeout" option.'
  )
}

export function describe(error: unknown): string {
  // A refused connection to a host with several addresses has a code and no message.
  const { message, code } = Object(error)
  return String(message || code || error).replace(/\.$/, '')
}

/** A driver's error as a T18nError. */
export function failure(cause: unknown, table: string): T18nError {
  if (cause instanceof T18nError) return cause
  if (isLockTimeout(cause)) {
    const message = `${describeLockTimeout(table)} Nothing was changed.`
    return new T18nError('DATABASE_UNAVAILABLE', message, { cause })
  }
  const state = sqlState(cause)
  if (state && !UNAVAILABLE.test(state)) {
    const message =
      `PostgreSQL refused work on ${table}: ${describe(cause)}. ` +
      "Check the pool's settings and the rights of its role."
    return new T18nError('DATABASE_ERROR', message, { cause })
  }
  const message =
    `PostgreSQL is unavailable for ${table}: ${describe(cause)}. ` +
    'Check that it runs and that the pool can reach it.'
  return new T18nError('DATABASE_UNAVAILABLE', message, { cause })
}
