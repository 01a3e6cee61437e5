// From before the library is imported to its first text, in a fresh process. Node's own start is
// left out, and the files are in the system's cache.
import { checkText } from '../harness/probes.js'
import { inFreshProcess } from '../harness/process.js'
import { interleave } from '../harness/rounds.js'
import { libraryNamed } from '../libraries/index.js'
import { expectedText, firstOfKind } from '../work/catalog.js'
import { importFrom, read } from '../work/files.js'
import { createInputs } from '../work/inputs.js'
import { expectedPage, pageSource } from '../work/page.js'

export async function start(name, folder, input) {
  const began = performance.now()
  const [{ t, l }] = await libraryNamed(name).open(folder, ['en'])
  const { first, page } = await importFrom(folder, 'start.js')
  const firstText = first(t, l, input)
  const toFirst = performance.now() - began
  const pageText = page(t, l, input)
  return { firstText, pageText, toFirst, toPage: performance.now() - began }
}

/** The floor for any library that reads this file with `yaml`. */
export async function parseYaml(folder, key) {
  const began = performance.now()
  const { parse } = await import('yaml')
  const tree = parse(read(folder, 'i18n/en.yml'), { uniqueKeys: false })
  const [section, name] = key.split('.')
  return { text: tree[section][name], elapsed: performance.now() - began }
}

async function run({ workspace, libraries, quick }) {
  const { messages } = workspace
  const message = firstOfKind(messages, 'variable')
  const [input] = createInputs(1, messages)
  const entrants = []
  for (const library of libraries) {
    const { name } = library
    const calls = { first: library.call(message), page: pageSource(library, messages) }
    const folder = await workspace.writeCalls(library, 'start', calls)
    async function measure() {
      const result = await inFreshProcess(import.meta.url, 'start', name, folder, input)
      checkText(name, result.firstText, expectedText(message, 'en', input))
      checkText(name, result.pageText, expectedPage(messages, 'en', input))
      return { 'ms to a message': result.toFirst, 'ms to a page': result.toPage }
    }
    async function measureYaml() {
      const { key, texts } = firstOfKind(messages, 'static')
      const { text, elapsed } = await inFreshProcess(import.meta.url, 'parseYaml', folder, key)
      checkText('yaml', text, texts.en)
      return { 'ms to a message': elapsed }
    }
    if (name === 't18n') entrants.push({ name: 'bare yaml parse', measure: measureYaml })
    entrants.push({ name, measure })
  }
  return interleave(entrants, quick ? 1 : 25, ({ measure }) => measure())
}

export default { name: 'cold-start', title: 'Cold start in English', run }
