// Reading one file and using each of its messages once, at two sizes, in each format and shape.
import { checkText, heldMegabytes } from '../harness/probes.js'
import { inFreshProcess } from '../harness/process.js'
import { interleave } from '../harness/rounds.js'
import { toI18next } from '../libraries/i18next.js'
import { toT18n, toYaml } from '../libraries/t18n.js'
import { createMessages, expectedText } from '../work/catalog.js'
import { nest, textsOf, write } from '../work/files.js'

const VALUES = { name: 'Ann', place: 'Oslo', count: 21 }

const PO_HEADER = `msgid ""
msgstr ""
"Content-Type: text/plain; charset=UTF-8\\n"
"Plural-Forms: nplurals=2; plural=n != 1;\\n"
`

function toPo(texts) {
  const entries = Object.entries(toT18n(texts)).map(([key, text]) => {
    if (typeof text === 'string') return `msgid "${key}"\nmsgstr "${text}"\n`
    return `msgid "${key}"\nmsgid_plural "${key}s"\nmsgstr[0] "${text.one}"\nmsgstr[1] "${text.other}"\n`
  })
  return [PO_HEADER, ...entries].join('\n')
}

const toJson = (tree) => JSON.stringify(tree, null, 2)

/** A flat file has all its keys in one mapping; a nested one has 50 in each. */
export const FILES = {
  'YAML, flat': { file: 'en.yml', flat: true, convert: (texts) => toYaml(toT18n(texts)) },
  'YAML, nested': { file: 'en.yml', convert: (texts) => toYaml(nest(toT18n(texts))) },
  'JSON, flat': { file: 'en.json', flat: true, convert: (texts) => toJson(toI18next(texts)) },
  'JSON, nested': { file: 'en.json', convert: (texts) => toJson(nest(toI18next(texts))) },
  'PO, flat': { file: 'en.po', flat: true, convert: toPo },
}

const held = []

export async function load(name, warmUp, { folder, keys, expected }) {
  const { I18n } = await import('t18n')
  // A tiny file first, since the fixed cost of a first file would hide the growth.
  for (const key of warmUp.keys) new I18n('en', warmUp.folder).t(key, VALUES)
  const before = heldMegabytes()
  const began = performance.now()
  const { t } = new I18n('en', folder)
  for (const [index, key] of keys.entries()) checkText(name, t(key, VALUES), expected[index])
  const ms = performance.now() - began
  held.push(t, keys, expected)
  return { ms, 'MB held': heldMegabytes() - before }
}

async function prepare(workspace, label, size) {
  const { file, flat, convert } = FILES[label]
  const messages = createMessages(size, ['en'])
  if (flat) for (const message of messages) message.key = message.key.replace('.', '_')
  const folder = workspace.folder(`scaling-${label.replace(', ', '-')}-${size}`)
  write(folder, file, await convert(textsOf(messages, 'en')))
  const expected = messages.map((message) => expectedText(message, 'en', VALUES))
  return { folder, keys: messages.map(({ key }) => key), expected }
}

async function run({ workspace, libraries, quick }) {
  if (!libraries.some(({ name }) => name === 't18n')) return {}
  const { length } = workspace.messages
  const entrants = []
  for (const label of Object.keys(FILES)) {
    const warmUp = await prepare(workspace, label, 25)
    for (const size of [length, length * 10]) {
      const name = `${label}, ${size.toLocaleString('en')} keys`
      entrants.push({ name, warmUp, job: await prepare(workspace, label, size) })
    }
  }
  return interleave(entrants, quick ? 1 : 3, ({ name, warmUp, job }) => {
    return inFreshProcess(import.meta.url, 'load', name, warmUp, job)
  })
}

export default { name: 'scaling', title: 'Ten times the keys', run }
