// One catalog, and many readers who differ in their chain and their time zone. They take turns, so
// no cache of the latest readers helps, and each turn is a page of 100 messages.
import { IncomingMessage, ServerResponse } from 'node:http'
import { checkText, heldMegabytes } from '../harness/probes.js'
import { Child } from '../harness/process.js'
import { interleave } from '../harness/rounds.js'
import i18next, { createInstance, toI18next } from '../libraries/i18next.js'
import t18n, { toT18n, toYaml } from '../libraries/t18n.js'
import { createMessages, expectedText, MANY_LOCALES } from '../work/catalog.js'
import { importFrom, nest, textsOf, write } from '../work/files.js'
import { seeded } from '../work/random.js'

const PAGE = 100
const INPUT = { name: 'Ann', place: 'Hall', count: 12_345 }

/** Regions that write numbers their own way, or as their language does. */
const REGIONS = {
  en: 'US GB IN ZA',
  de: 'DE AT CH',
  fr: 'FR CA CH',
  es: 'ES MX AR',
  it: 'IT CH',
  nl: 'NL BE',
  pt: 'BR PT',
}

function createReaders(count) {
  const random = seeded(11)
  const pick = (list) => list[random(list.length)]
  const zones = Intl.supportedValuesOf('timeZone')
  const readers = new Map()
  while (readers.size < count) {
    const chain = [...new Set(Array.from({ length: 3 }, () => pick(MANY_LOCALES)))]
    const regions = REGIONS[chain[0]]?.split(' ')
    const regional = regions ? `${chain[0]}-${pick(regions)}` : chain[0]
    const timeZone = pick(zones)
    readers.set(`${chain} ${timeZone}`, { chain, regional, timeZone })
  }
  return [...readers.values()]
}

/** Each gives a function from a reader to their `t`, which is part of every page's time. */
const SERVERS = {
  async t18n(folder) {
    const catalog = new (await import('t18n')).Catalog(`${folder}/i18n`)
    return ({ chain, timeZone }) => catalog.i18n(chain, { timeZone }).t
  },
  async 't18n, regional'(folder) {
    const catalog = new (await import('t18n')).Catalog(`${folder}/i18n`, { regional: true })
    return ({ chain, regional, timeZone }) => catalog.i18n([regional, ...chain], { timeZone }).t
  },
  async 't18n, Express, regional'(folder) {
    const { i18nMiddleware } = await import('t18n/express')
    const options = { regional: true, timeZone: (req) => req.headers['time-zone'] }
    const middleware = i18nMiddleware(`${folder}/i18n`, options)
    return ({ chain, regional, timeZone }) => {
      const req = new IncomingMessage()
      req.headers = { 'accept-language': [regional, ...chain].join(), 'time-zone': timeZone }
      middleware(req, new ServerResponse(req), () => {})
      return req.t
    }
  },
  async i18next(folder) {
    const instance = await createInstance(folder, MANY_LOCALES)
    // Given a list, it would format numbers in English and skip its fallback. One code is less work.
    return ({ chain }) => instance.getFixedT(chain[0])
  },
}

function expectedPage(messages, number, { chain, regional }, isRegional) {
  const lines = messages.slice(number * PAGE, (number + 1) * PAGE).map((message) => {
    const text = expectedText(message, chain[0], INPUT)
    const counts = [chain[0], regional].map((code) => INPUT.count.toLocaleString(code))
    return isRegional ? text.replace(...counts) : text
  })
  return lines.join('\n')
}

let job

/** Every reader reads a page, and every page is read in every locale, before anything is timed. */
export async function prepare(name, folder, size, count) {
  const messages = createMessages(size, MANY_LOCALES)
  const readers = createReaders(count)
  const { pages } = await importFrom(folder, name === 'i18next' ? 'i18next.js' : 't18n.js')
  const open = await SERVERS[name](folder)
  let turn = 0
  // Each round, a reader gets another page.
  const pageOf = () => (turn + Math.floor(turn / count)) % pages.length
  const read = () => pages[pageOf()](open(readers[turn++ % count]), INPUT)
  for (; turn < Math.min(count, 200); ) {
    const expected = expectedPage(messages, pageOf(), readers[turn], name.includes('regional'))
    checkText(name, read(), expected)
  }
  // i18next keeps nothing for a reader, and is too slow to go round them all.
  const turns = name === 'i18next' ? 300 : Math.max(count * 2, Math.min(count, 400) * pages.length)
  while (turn < turns) read()
  job = { read }
}

export function measure(milliseconds) {
  const start = performance.now()
  let pages = 0
  do {
    job.read().charCodeAt(0)
    pages++
  } while (performance.now() - start < milliseconds)
  return { 'µs a page': ((performance.now() - start) * 1000) / pages }
}

export const weigh = heldMegabytes

async function writeProject(folder, size) {
  const messages = createMessages(size, MANY_LOCALES)
  for (const locale of MANY_LOCALES) {
    const texts = textsOf(messages, locale)
    write(folder, `i18n/${locale}.yml`, await toYaml(nest(toT18n(texts))))
    write(folder, `${locale}.json`, toI18next(texts))
  }
  for (const library of [t18n, i18next]) {
    const pages = Array.from({ length: size / PAGE }, (_, number) => {
      const calls = messages.slice(number * PAGE, (number + 1) * PAGE).map(library.call)
      return `(t, input) => ${calls.join(" + '\\n' +\n")}`
    })
    write(folder, `${library.name}.js`, `export const pages = [${pages.join(',\n')}]`)
  }
}

async function run({ workspace, libraries, quick }) {
  const folder = workspace.folder('readers')
  const size = quick ? 200 : 2000
  await writeProject(folder, size)
  const names = Object.keys(SERVERS).filter((name) =>
    libraries.some((library) => name.split(',')[0] === library.name),
  )
  const rows = Object.fromEntries(names.map((name) => [name, {}]))
  for (const count of quick ? [10, 150] : [10, 400, 4000]) {
    const entrants = names.map((name) => ({ name, child: new Child(import.meta.url) }))
    await Promise.all(
      entrants.map(({ name, child }) => child.ask('prepare', name, folder, size, count)),
    )
    const times = await interleave(entrants, quick ? 1 : 11, ({ child }) =>
      child.ask('measure', quick ? 1 : 80),
    )
    for (const { name, child } of entrants) {
      rows[name][`${count}: µs a page`] = times[name]['µs a page']
      rows[name][`${count}: heap, MB`] = { value: await child.ask('weigh'), spread: 0 }
      await child.stop()
    }
  }
  return rows
}

export default { name: 'readers', title: '2,000 messages in 10 locales, by number of readers', run }
