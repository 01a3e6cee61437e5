// A service's address and key, and how its replies are read.
import { T18nError } from '@t18n/core'

export interface Service {
  url: string
  /** The variable that has the key. */
  keyName: string
  key?: string
  headers?: Record<string, string>
  timeout: number
  /** The list in a reply that has the results. */
  results: string
  /** Knows the service's own ways to fail. It may throw, or give the seconds to wait before the next try. */
  judge?(failure: Failure): number | undefined
}

export interface Failure {
  status: number
  /** The service's explanation and its code for it, without the key. */
  reason: string
}

export function readKey(keyName: string, isNeeded: boolean): string | undefined {
  const key = process.env[keyName]?.trim()
  if (!key && isNeeded)
    throw new T18nError('INVALID_KEY', `Set the environment variable ${keyName} to your key.`)
  // fetch would refuse the header, and quote it.
  if (key && /[^!-~]/.test(key))
    throw new T18nError('INVALID_KEY', `${keyName} has characters that no key has. Copy it again.`)
  return key || undefined
}

/** The address of an endpoint. The setting may have all of its path already, or the start of it. */
export function endpoint(base: string, path: string): string {
  const url = new URL(base)
  const given = url.pathname.split('/').filter(Boolean)
  const own = path.split('/')
  const overlap = own.findLastIndex(
    (_, at) => given.slice(-at - 1).join() === own.slice(0, at + 1).join(),
  )
  url.pathname = [...given, ...own.slice(overlap + 1)].join('/')
  return url.href
}

export function quotaError({ url }: Service, { reason }: Failure): T18nError {
  const message = `The quota at ${new URL(url).host} is used up${quoted(reason)}. Raise it or wait, and run this again.`
  return new T18nError('QUOTA_EXCEEDED', message)
}

/** A property of JSON of unknown shape. */
export function field(data: unknown, ...path: (string | number)[]): unknown {
  return path.reduce(
    (value, name) =>
      value && Object.hasOwn(value, name) ? Reflect.get(Object(value), name) : undefined,
    data,
  )
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

export const quoted = (reason: string): string => reason && ` (${reason.slice(0, 300)})`

export function withoutKey(text: string, { key }: Service): string {
  return key ? text.replaceAll(key, '…') : text
}

/** A server that echoes its request must not get the key into a catalog. A short one is a local server's dummy. */
export function unlessSecret(text: unknown, { key }: Service): unknown {
  return key && key.length >= 8 && typeof text === 'string' && text.includes(key) ? undefined : text
}
