// A cold start from a folder of files, beside i18next with i18next-fs-backend on the very same files.
// Both read them synchronously, and the time runs from before the import to the first text.
import { checkText } from '../harness/probes.js'
import { inFreshProcess } from '../harness/process.js'
import { interleave } from '../harness/rounds.js'
import { toI18next } from '../libraries/i18next.js'
import { toT18n, toYaml } from '../libraries/t18n.js'
import { expectedText, firstOfKind, LOCALES } from '../work/catalog.js'
import { mapValues, nest, textsOf, toIcu, write } from '../work/files.js'

const VALUES = { name: 'Ann' }

const toJson = (tree) => JSON.stringify(tree, null, 2)

/** Where the placeholders are not its own, i18next is told their brackets, and needs no plug-in. */
export const FOLDERS = {
  JSON: {
    extension: 'json',
    convert: (texts) => toJson(nest(toI18next(texts))),
    brackets: ['{{', '}}'],
  },
  'JSON in ICU': {
    extension: 'json',
    convert: (texts) => toJson(nest(mapValues(texts, toIcu))),
    brackets: ['{', '}'],
    syntax: 'icu',
  },
  YAML: {
    extension: 'yml',
    convert: (texts) => toYaml(nest(toT18n(texts))),
    brackets: ['%{', '}'],
  },
}

const OPENERS = {
  async t18n(folder, { syntax }) {
    const { Catalog } = await import('t18n')
    return new Catalog(folder, { syntax }).i18n('en').t
  },
  async i18next(folder, { extension, brackets: [prefix, suffix] }) {
    const [{ createInstance }, { default: Backend }] = await Promise.all([
      import('i18next'),
      import('i18next-fs-backend'),
    ])
    return createInstance()
      .use(Backend)
      .init({
        backend: { loadPath: `${folder}/{{lng}}.${extension}` },
        lng: 'en',
        fallbackLng: 'en',
        initAsync: false,
        nsSeparator: false,
        interpolation: { escapeValue: false, prefix, suffix },
      })
  },
}

export async function start(name, kind, folder, key) {
  const began = performance.now()
  const t = await OPENERS[name](folder, FOLDERS[kind])
  return { text: t(key, VALUES), ms: performance.now() - began }
}

async function run({ workspace, libraries, quick }) {
  const { messages } = workspace
  const message = firstOfKind(messages, 'variable')
  const entrants = libraries.filter(({ name }) => OPENERS[name])
  const rows = Object.fromEntries(entrants.map(({ name }) => [name, {}]))
  for (const [index, [kind, { extension, convert }]] of Object.entries(FOLDERS).entries()) {
    const folder = workspace.folder(`file-start-${index}`)
    for (const locale of LOCALES) {
      write(folder, `${locale}.${extension}`, await convert(textsOf(messages, locale)))
    }
    const times = await interleave(entrants, quick ? 1 : 25, async ({ name }) => {
      const { text, ms } = await inFreshProcess(
        import.meta.url,
        'start',
        name,
        kind,
        folder,
        message.key,
      )
      checkText(name, text, expectedText(message, 'en', VALUES))
      return { [`ms from ${kind}`]: ms }
    })
    for (const { name } of entrants) Object.assign(rows[name], times[name])
  }
  return rows
}

export default { name: 'file-start', title: 'Cold start from the same files', run }
