// Reads the option `domains`, and finds a request's host among them.
import { invalidOption } from '@t18n/core/catalog/options.js'
import { normalizeLocale } from '@t18n/locales'

/** For each host, its locale or its locales. The first has no prefix there. */
export type Domains = Readonly<Record<string, string | readonly string[]>>

export interface Host {
  /** With its port, if the option names one. */
  name: string
  origin: string
  /** As the option has them. The first serves a path with no prefix. */
  wishes: readonly string[]
}

const refuse = (problem: string): never => invalidOption(`In the option "domains", ${problem}.`)

/** A request cannot tell the scheme of another host, and a static page has no request. */
const withScheme = (name: string): string =>
  name.includes('://')
    ? name
    : `${/(?:^|\.)localhost(?::|$)/.test(name) ? 'http' : 'https'}://${name}`

function readHost([name, codes]: [string, Domains[string]]): Host {
  const url = URL.canParse(withScheme(name)) ? new URL(withScheme(name)) : undefined
  if (!url || !/^https?:\/\/[\w.:[\]-]+\/$/.test(url.href)) {
    return refuse(`"${name}" must be a host, like example.de`)
  }
  const wishes = [codes].flat().map(normalizeLocale)
  if (!wishes.length || wishes.includes(undefined)) refuse(`${name} needs a locale code, or a list`)
  return { name: url.host, origin: url.origin, wishes: wishes as string[] }
}

export function readDomains(domains: Domains = {}): Host[] {
  const hosts = Object.entries(domains).map(readHost)
  const twice = hosts.find((host) => hosts.find(({ name }) => name === host.name) !== host)
  return twice ? refuse(`${twice.name} stands twice`) : hosts
}

/**
 * A host that is listed with no port serves on any.
 * @param sent A `Host`, or an `X-Forwarded-Host` to which each proxy has added one. Any text.
 */
export function findHost<Found extends Host>(
  hosts: readonly Found[],
  sent = '',
): Found | undefined {
  const [, name, port = ''] = /^([^,]*?)\.?(:\d{1,5})?(?:,|$)/.exec(sent.toLowerCase()) ?? []
  const named = (wanted?: string) => hosts.find((host) => host.name === wanted)
  return named(name + port) ?? named(name)
}
