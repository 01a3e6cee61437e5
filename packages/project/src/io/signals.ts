import { setImmediate } from 'node:timers/promises'

export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/**
 * Keeps Ctrl+C from ending the process in the middle of synchronous work, which would leave its
 * temporary files behind. A signal that came meanwhile takes effect once the work has returned.
 *
 * @returns What ends the hold.
 */
export function holdSignals(): () => Promise<void> {
  const stop = () => {
    for (const signal of SIGNALS) process.off(signal, raise)
  }
  function raise(signal: NodeJS.Signals): void {
    stop()
    if (!process.listenerCount(signal)) process.kill(process.pid, signal)
  }
  for (const signal of SIGNALS) process.on(signal, raise)
  return async () => {
    // Signals are delivered when the event loop polls, which it surely does between two turns.
    await setImmediate()
    await setImmediate()
    stop()
  }
}
