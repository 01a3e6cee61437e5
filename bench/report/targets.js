// The targets that t18n is held to. Each is a size, or a ratio of two figures of one run.
import { PAGES } from '../cases/download.js'
import { APPLICATIONS, EDITS } from '../cases/editing.js'
import { FOLDERS } from '../cases/file-start.js'
import { FILES } from '../cases/scaling.js'
import { libraries } from '../libraries/index.js'

const withRole = (...roles) => libraries.filter(({ role }) => roles.includes(role))
const RUNTIME_PEERS = withRole('runtime').map(({ name }) => name)
const ALL_PEERS = withRole('runtime', 'compiled').map(({ name }) => name)

/** "Nothing" and "linear", with room for the noise between one process and the next. */
const NO_COST = 1.1
const LINEAR = 12

/** The lowest figure of the `over` rows, divided by that of the `under` row. */
function ratio(name, column, over, under) {
  return (results) => {
    const figure = (row) => results[name]?.[row]?.[column]?.value
    const [best] = [over]
      .flat()
      .filter(figure)
      .sort((a, b) => figure(a) - figure(b))
    return { value: figure(best) / figure(under), rival: Array.isArray(over) && best }
  }
}

const speedup = (name, rivals) => ratio(name, 'ns a call', rivals, 't18n')
const startRatio = (row, rival) => ratio('cold-start', 'ms to a message', row, rival)
const figure = (name, row, column) => (results) => ({
  value: results[name]?.[row]?.[column]?.value ?? Number.NaN,
})
const ICU_PEERS = ['intl-messageformat', 'lingui']
const throughput = (rival) => ratio('express', 'requests a second', 't18n', rival)

const atLeast = (limit) => ({ text: `≥ ${limit}×`, isMet: (value) => value >= limit })
const atMost = (limit, unit = '×') => ({
  text: `≤ ${limit}${unit}`,
  isMet: (value) => value <= limit,
  unit,
})
const above = (limit) => ({ text: `> ${limit}×`, isMet: (value) => value > limit })

function unusedLocales(library, quantity, column) {
  return [
    `${library}: ${quantity} with 20 unused locales, against none`,
    ratio('unused-locales', column, `${library}, with 20 unused`, `${library}, alone`),
    atMost(NO_COST),
  ]
}

function growth(label, quantity, column) {
  const measure = (results) => {
    const [small, large] = Object.keys(results.scaling ?? {}).filter((row) => row.startsWith(label))
    return ratio('scaling', column, large, small)(results)
  }
  return [`${label}: ${quantity} for ten times the keys`, measure, atMost(LINEAR)]
}

function manyReaders(row) {
  return [10, 400, 4000].flatMap((count) => [
    [
      `${row}: heap with ${count} readers`,
      figure('readers', row, `${count}: heap, MB`),
      atMost(80, ' MB'),
    ],
    [
      `${row}: speed against i18next with ${count} readers`,
      ratio('readers', `${count}: µs a page`, 'i18next', row),
      atLeast(5),
    ],
  ])
}

function editing(column) {
  const heap = figure('editing', 'MB gained in 1,000 edits', column)
  return [
    ...Object.keys(EDITS).map((edit) => [
      `${column}: check --src against the findings after ${edit}`,
      ratio('editing', column, 'ms for check --src', `ms after ${edit}`),
      atLeast(20),
    ]),
    [`${column}: heap gained in 1,000 edits`, heap, atMost(2, ' MB')],
  ]
}

function buildTime(results) {
  const time = (row) => figure('build-time', row, 'ms')(results).value
  return { value: time('t18n-client') / (3 * time('without the plugin') + time('bare yaml parse')) }
}

/** Each is `[what, measure(results), goal]`. */
export const targets = [
  ['static: speed against the fastest run-time peer', speedup('static', RUNTIME_PEERS), atLeast(2)],
  [
    'variable: speed against the fastest run-time peer',
    speedup('variable', RUNTIME_PEERS),
    atLeast(2.5),
  ],
  [
    'variable: time against a template literal',
    ratio('variable', 'ns a call', 't18n', 'hand-written'),
    atMost(1.5),
  ],
  ['plural: speed against the fastest peer of all', speedup('plural', ALL_PEERS), atLeast(5)],
  ['page: speed against the fastest run-time peer', speedup('page', RUNTIME_PEERS), atLeast(3)],
  ['page: speed against i18next', speedup('page', 'i18next'), atLeast(50)],
  ['number: speed against a cached Intl formatter', speedup('number', 'hand-written'), atLeast(3)],
  ['date: speed against a cached Intl formatter', speedup('date', 'hand-written'), atLeast(1)],
  ["date in a reader's zone: the same", speedup('zoned-date', 'hand-written'), atLeast(1)],
  [
    'cold start from YAML: time against the bare parse',
    startRatio('t18n', 'bare yaml parse'),
    atMost(1.5),
  ],
  ['cold start, compiled: time against i18next', startRatio('t18n-compiled', 'i18next'), atMost(1)],
  ...Object.keys(FOLDERS).map((kind) => [
    `cold start from ${kind}: time against i18next with its fs backend`,
    ratio('file-start', `ms from ${kind}`, 't18n', 'i18next'),
    atMost(1),
  ]),
  ...withRole('subject').flatMap(({ name }) => [
    unusedLocales(name, 'start', 'ms'),
    unusedLocales(name, 'memory', 'MB'),
  ]),
  ['Express: throughput against i18next-http-middleware', throughput('i18next'), above(1)],
  [
    'heap after every message',
    figure('memory', 't18n', 'MB after every message'),
    atMost(10, ' MB'),
  ],
  [
    'client: heap after every message',
    figure('memory', 't18n-client', 'MB after every message'),
    atMost(15, ' MB'),
  ],
  ...['t18n', 't18n, regional', 't18n, Express, regional'].flatMap(manyReaders),
  [
    'ICU plural: speed against its peers',
    ratio('plural', 'ns a call', ICU_PEERS, 't18n-icu'),
    atLeast(5),
  ],
  [
    'ICU page: speed against its peers',
    ratio('page', 'ns a call', ICU_PEERS, 't18n-icu'),
    atLeast(3),
  ],
  [
    'fromBundle with all its parts, gzipped',
    figure('bundle', 't18n-client', 'bytes, gzipped'),
    atMost(6000, ' B'),
  ],
  [
    'a worker with t18n/edge and a compiled catalog, minified and gzipped',
    figure('worker', 't18n/edge', 'bytes, minified and gzipped'),
    atMost(45_000, ' B'),
  ],
  ...PAGES.map(({ title }) => [
    `download of ${title}: the best peer's against the client's`,
    ratio('download', title, ALL_PEERS, 't18n-client'),
    above(1),
  ]),
  [
    "download: the best peer's for 200 messages, against the client's",
    ratio('download', '200 messages, 30 locales', ALL_PEERS, 't18n-client'),
    atLeast(3),
  ],
  [
    "download: a lazy route's texts before it opens",
    figure('download', 't18n-client', '% of its texts early'),
    atMost(0, '%'),
  ],
  ...['static', 'variable', 'plural', 'page'].map((name) => [
    `client, ${name}: speed against Lingui`,
    ratio(name, 'ns a call', 'lingui', 't18n-client'),
    atLeast(1),
  ]),
  [
    'client, page: speed against the fastest peer of all',
    ratio('page', 'ns a call', ALL_PEERS, 't18n-client'),
    above(1),
  ],
  ['build: time against 3 plain builds and the parse', buildTime, atMost(1)],
  ...Object.keys(APPLICATIONS).flatMap(editing),
  ...Object.keys(FILES).flatMap((label) => [
    growth(label, 'time', 'ms'),
    growth(label, 'memory', 'MB held'),
  ]),
]
