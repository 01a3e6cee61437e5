import { ignore, type Query, type Queryable, queryOn, type Work } from './database.js'
import { within } from './deadline.js'

/** A wait for a lock ends a little before the other limits, so that the server's error names it. */
function lockTimeout(timeout: number): number {
  return Math.ceil(timeout - Math.min(timeout / 4, 500))
}

/** Runs work in a transaction, and calls `broken` if the connection is of no more use afterwards. */
export async function transact<T>(
  client: Queryable,
  timeout: number,
  work: Work<T>,
  broken: () => void = ignore,
): Promise<T> {
  const send = queryOn(client)
  let answered = true
  const query: Query = <Row>(sql: string, values?: unknown[]) => {
    answered = false
    const answer = send<Row>(sql, values).finally(() => {
      answered = true
    })
    return within(timeout, answer)
  }

  try {
    // The server gets the limit too, so that a client that gave up leaves no lock and no waiter.
    await query(`
      begin isolation level read committed;
      set local statement_timeout = ${timeout};
      set local lock_timeout = ${lockTimeout(timeout)};
      set local idle_in_transaction_session_timeout = ${timeout}`)
    const result = await work(query)
    await query('commit')
    return result
  } catch (error) {
    if (answered) await query('rollback').catch(broken)
    else broken()
    throw error
  }
}
