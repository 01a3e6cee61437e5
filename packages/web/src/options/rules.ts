import { invalidOption } from '@t18n/core/catalog/options.js'
import { isMapping } from '@t18n/core/source/tree.js'
import { SOURCES } from '../detection/sources.js'
import { knownZone } from '../detection/time-zone.js'

type Rule = [expected: string, check: (value: unknown) => boolean]
type Rules = Record<string, Rule>

const matches = (pattern: RegExp) => (value: unknown) =>
  typeof value === 'string' && pattern.test(value)

const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean']
export const NAME: Rule = ['a name of letters, digits, "_", "." and "-"', matches(/^[\w.-]+$/)]

const NAMES: Rules = { param: NAME, query: NAME, cookie: NAME, session: NAME }

const isLabel = matches(/^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i)
const isDomain = (value: unknown): boolean =>
  typeof value === 'string' && value.replace(/^\./, '').split('.').every(isLabel)

const COOKIE: Rules = {
  maxAge: [
    'a positive number of milliseconds',
    // The cookie's expiry must be a date.
    (value) => typeof value === 'number' && value > 0 && value < 8e15,
  ],
  path: ['a path that starts with "/"', matches(/^\/[!-:=-~]*$/)],
  domain: ['a domain name', isDomain],
  sameSite: ["'lax', 'strict' or 'none'", matches(/^(?:lax|strict|none)$/)],
  secure: FLAG,
  httpOnly: FLAG,
}

const isSource = (value: unknown): boolean =>
  typeof value === 'function' || (typeof value === 'string' && Object.hasOwn(SOURCES, value))

/** `https://example.com`, with no path. */
export function isOrigin(value: unknown): value is string {
  if (typeof value !== 'string' || !URL.canParse(value)) return false
  const { href, origin } = new URL(value)
  return href === `${origin}/`
}

const ALTERNATES: Rules = { origin: ["an origin, like 'https://example.com'", isOrigin] }

/** The options that need no catalog. */
export const ROUTING_RULES: Rules = {
  order: [
    `a list of functions and of ${Object.keys(SOURCES).join(', ')}`,
    (value) => Array.isArray(value) && value.every(isSource),
  ],
  name: [NAME[0], (value) => NAME[1](value) || follows(value, NAMES, 'name.')],
  pathPrefix: FLAG,
  persist: [
    "true, false or the cookie's attributes",
    (value) => FLAG[1](value) || follows(value, COOKIE, 'persist.'),
  ],
  redirect: [
    'true, false or a function of the path',
    (value) => FLAG[1](value) || typeof value === 'function',
  ],
  alternates: [
    'true, false or { origin }',
    (value) => FLAG[1](value) || follows(value, ALTERNATES, 'alternates.'),
  ],
  paths: ['an object', isMapping],
  domains: ['an object', isMapping],
}

/** The catalog checks its own options. They are named here so that an error can list them all. */
export function unchecked(...names: string[]): Rules {
  return Object.fromEntries(names.map((name) => [name, ['', () => true]]))
}

export const SERVER_RULES: Rules = {
  ...ROUTING_RULES,
  timeZone: [
    'an IANA time zone, { cookie } or a function',
    (value) =>
      typeof value === 'function' ||
      !!knownZone(value) ||
      (follows(value, { cookie: NAME }, 'timeZone.') && !!value.cookie),
  ],
  watch: FLAG,
  ambient: FLAG,
  ...unchecked('defaultLocale', 'filters', 'extensions', 'secondLanguages', 'regional', 'empty'),
  ...unchecked('syntax', 'onMissing', 'onWarning'),
}

function show(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`
  try {
    return typeof value === 'object' ? JSON.stringify(value) : String(value)
  } catch {
    return 'this object'
  }
}

/** False for what is no object. An object that breaks a rule throws. */
function follows(options: unknown, rules: Rules, prefix = ''): options is Record<string, unknown> {
  if (!isMapping(options)) return false
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      invalidOption(`There is no option "${prefix}${name}". Use ${Object.keys(rules).join(', ')}.`)
    }
    const [expected, check] = rules[name] as Rule
    if (value !== undefined && !check(value)) {
      invalidOption(`The option "${prefix}${name}" must be ${expected}, not ${show(value)}.`)
    }
  }
  return true
}

export function checkOptions(options: unknown, rules: Rules): void {
  if (!follows(options, rules)) invalidOption('The options must be an object.')
}
