// Paraglide, compiled and then bundled, as an application has it. Every message is kept, and each
// call names its locale, which spares it the look-up. A miss is a build error, so it has no such case.
import { copyFileSync } from 'node:fs'
import { LOCALES } from '../work/catalog.js'
import { mapValues, textsOf, valuesOf, withPlaceholders, write } from '../work/files.js'
import { PROCESS_ZONE } from '../work/inputs.js'

const id = (key) => key.replace('.', '_')

function formatted(formatter) {
  const declarations = ['input value', `local text = value: ${formatter}`]
  return [{ declarations, selectors: [], match: { 'value=*': '{text}' } }]
}

const FORMATS = {
  format_number: formatted('number'),
  // It keeps a date formatter only when the zone is named.
  format_date: formatted(`datetime dateStyle=long timeStyle=short timeZone=${PROCESS_ZONE}`),
}

function convert(text) {
  if (typeof text === 'string') return text
  const forms = Object.entries(withPlaceholders(text, '{grouped}'))
  return [
    {
      declarations: ['input count', 'local form = count: plural', 'local grouped = count: number'],
      selectors: ['form'],
      match: Object.fromEntries(forms.map(([form, words]) => [`form=${form}`, words])),
    },
  ]
}

async function compileMessages(folder, messages, locales, options) {
  const renamed = messages.map((message) => ({ ...message, key: id(message.key) }))
  for (const locale of locales) {
    const texts = mapValues(textsOf(renamed, locale), convert)
    write(folder, `${locale}.json`, { ...texts, ...FORMATS })
  }
  // Its own template fetches the plugin from a CDN. The installed copy works offline.
  const plugin = new URL(import.meta.resolve('@inlang/plugin-message-format'))
  copyFileSync(plugin, `${folder}/plugin.js`)
  write(folder, 'project.inlang/settings.json', {
    baseLocale: 'en',
    locales,
    modules: ['./plugin.js'],
    'plugin.inlang.messageFormat': { pathPattern: './{locale}.json' },
  })
  const { compile } = await import('@inlang/paraglide-js')
  await compile({
    project: `${folder}/project.inlang`,
    outdir: `${folder}/compiled`,
    isDevelopment: 'false',
    ...options,
  })
}

export default {
  name: 'paraglide',
  role: 'compiled',
  packages: ['@inlang/paraglide-js'],

  async build(folder, messages) {
    await compileMessages(folder, messages, LOCALES, {
      outputStructure: 'locale-modules',
      strategy: ['baseLocale'],
    })
    const { build } = await import('esbuild')
    await build({
      entryPoints: [`${folder}/compiled/messages/_index.js`],
      outfile: `${folder}/messages.js`,
      format: 'esm',
      bundle: true,
      minify: true,
      charset: 'utf8',
    })
  },

  open: async (_folder, locales) => locales.map((locale) => ({ t: { locale } })),

  id,
  /** A bundler turns `m.key` into a plain name, which is faster than a namespace's member. */
  imports(source) {
    const names = new Set(source.match(/\b(section\d+|format)_\w+/g))
    return `import * as m from './messages.js'\nimport { ${[...names]} } from './messages.js'`
  },
  call: (message) => `${id(message.key)}(${valuesOf(message) || 'undefined'}, t)`,
  dynamic: (values) => `m[input.path](${values || 'undefined'}, t)`,
  number: 'format_number({ value: input.amount }, t)',
  date: 'format_date({ value: input.date }, t)',

  page: {
    // The bundler drops every other message, so compiling them would only take minutes.
    prepare: (folder, { used, lazy, locales }) =>
      compileMessages(folder, [...new Set([...used, ...lazy])], locales, {
        outputStructure: 'message-modules',
        strategy: ['preferredLanguage', 'baseLocale'],
        // As its Vite plugin sets it, so that the code for servers is dropped.
        isServer: 'import.meta.env.SSR',
      }),
    setup: 'export const start = async () => {}',
    imports: "import * as m from './compiled/messages/_index.js'",
    call: (message) => `m.${id(message.key)}(${valuesOf(message)})`,
    date: 'm.format_date({ value: input.date })',
  },
}
