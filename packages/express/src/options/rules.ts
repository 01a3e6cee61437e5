import { inspect } from 'node:util'
import { invalidOption } from '@t18n/core/catalog/options.js'
import { isMapping } from '@t18n/core/source/tree.js'
import { SOURCES } from '../detection/sources.js'
import { knownZone } from '../detection/time-zone.js'

type Rule = [expected: string, check: (value: unknown) => boolean]
type Rules = Record<string, Rule>

const matches = (pattern: RegExp) => (value: unknown) =>
  typeof value === 'string' && pattern.test(value)

const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean']
const NAME: Rule = ['a name of letters, digits, "_", "." and "-"', matches(/^[\w.-]+$/)]

const NAMES: Rules = { param: NAME, query: NAME, cookie: NAME, session: NAME }

const COOKIE: Rules = {
  maxAge: [
    'a positive number of milliseconds',
    // The cookie's expiry must be a date.
    (value) => typeof value === 'number' && value > 0 && value < 8e15,
  ],
  path: ['a path that starts with "/"', matches(/^\/[!-:=-~]*$/)],
  domain: ['a domain name', matches(/^(?=.)(?:(?:^|\.)[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?)+$/i)],
  sameSite: ["'lax', 'strict' or 'none'", matches(/^(?:lax|strict|none)$/)],
  secure: FLAG,
  httpOnly: FLAG,
}

const isSource = (value: unknown): boolean =>
  typeof value === 'function' || (typeof value === 'string' && Object.hasOwn(SOURCES, value))

const OWN: Rules = {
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
  timeZone: [
    'an IANA time zone, { cookie } or a function',
    (value) =>
      typeof value === 'function' ||
      !!knownZone(value) ||
      (follows(value, { cookie: NAME }, 'timeZone.') && !!value.cookie),
  ],
  watch: FLAG,
  ambient: FLAG,
}

/** The catalog checks its own options. They are named here so that an error can list them all. */
const FOR_CATALOG: Rules = Object.fromEntries(
  ['defaultLocale', 'filters', 'extensions', 'secondLanguages', 'onMissing', 'onWarning'].map(
    (name) => [name, ['', () => true]],
  ),
)

/** False for what is no object. An object that breaks a rule throws. */
function follows(options: unknown, rules: Rules, prefix = ''): options is Record<string, unknown> {
  if (!isMapping(options)) return false
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      invalidOption(`There is no option "${prefix}${name}". Use ${Object.keys(rules).join(', ')}.`)
    }
    const [expected, check] = rules[name] as Rule
    if (value !== undefined && !check(value)) {
      invalidOption(`The option "${prefix}${name}" must be ${expected}, not ${inspect(value)}.`)
    }
  }
  return true
}

export function checkOptions(options: unknown): void {
  if (!follows(options, { ...OWN, ...FOR_CATALOG })) invalidOption('The options must be an object.')
}
