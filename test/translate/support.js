import { project } from '../cli/support.js'

/** A config file is a module, so it finds its engine here. */
globalThis.t18nTestEngines ??= []

/** Changes the words of a piece of XML, and leaves its tags and entities. */
export const mapWords = (xml, change) =>
  xml
    .split(/(<[^<>]*>|&\w+;)/)
    .map((part, at) => (at % 2 ? part : change(part)))
    .join('')

export const shout = (xml) => mapWords(xml, (words) => words.toUpperCase())

/**
 * A project whose engine is `work.reply`, which is given each text. `work.requests` has what was sent.
 *
 * @param settings Those of the config file, with more for `translate`.
 */
export function withEngine(files, { translate = {}, ...settings } = {}, reply = shout) {
  const engine = `globalThis.t18nTestEngines[${globalThis.t18nTestEngines.length}]`
  const config = `export default { ...${JSON.stringify(settings)}, translate: { ...${JSON.stringify(translate)}, engine: ${engine} } }`
  const work = project({ 't18n.config.js': config, ...files })
  globalThis.t18nTestEngines.push(async (request) => {
    work.requests.push(request)
    return work.answer(request)
  })
  return Object.assign(work, {
    reply,
    requests: [],
    answer: (request) => request.texts.map((text) => work.reply(text, request)),
    sent: () => work.requests.flatMap(({ texts }) => texts),
    translate(...args) {
      work.requests = []
      return work.run('translate', ...args)
    },
  })
}

/** YAML with the keys `k0`, `k1` and so on. */
export const manyKeys = (count, text = (at) => `Text number ${at}`) =>
  Array.from({ length: count }, (_, at) => `k${at}: ${text(at)}\n`).join('')
