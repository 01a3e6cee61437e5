// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
// Writes and runs a program that uses a catalog's keys in each way that the scanner follows.
import ejs from 'ejs'
import Handlebars from 'handlebars'
import nunjucks from 'nunjucks'
import pug from 'pug'

const isName = (key) => /^[\p{L}_][\p{L}\d_]*$/u.test(key)
const chain = (keys) => keys.map((key) => (isName(key) ? `.${key}` : `['${key}']`)).join('')
const property = (key) => (isName(key) ? key : `'${key}'`)
const path = (keys) => keys.join('.')
const ARGS = 'args'
const SAY = "export const say = (t, key) => t(key, { name: '😀', count: 1 })\n"

/**
 * By name, a use: statements that end by printing a message. `branch` has all its keys but the
 * last, which is `key`.
 */
export const USES = {
  chain: ({ keys }) => `print(t${chain(keys)}(${ARGS}))`,
  optional: ({ keys }) => `print(t${chain(keys).replace(/^\.?/, '?.')}(${ARGS}))`,
  lines: ({ keys }) => `print(t${keys.map((key) => `\n  ${chain([key])}`).join('')}(${ARGS}))`,
  holder: ({ keys }) => `print(i18n.t${chain(keys)}(${ARGS}))`,
  string: ({ keys }) => `print(t("${path(keys)}", ${ARGS}))`,
  template: ({ keys }) => `print(t(\`${path(keys)}\`, ${ARGS}))`,
  array: ({ keys }) => `print(t([${keys.map((key) => `'${key}'`).join(', ')}], ${ARGS}))`,
  get: ({ branch, key }) => `print(t${chain(branch)}.$get('${key}')(${ARGS}))`,
  message: ({ keys }) => `const message = t${chain(keys)}\nprint(message(${ARGS}))`,
  alias: ({ branch, key }) =>
    `const words = t${chain(branch)}\nprint(words${chain([key])}(${ARGS}))`,
  sharedAlias: ({ branch, key, sibling }) =>
    `const words = t${chain(branch)}\nprint(words${chain([key])}(${ARGS}), words${chain([sibling])}(${ARGS}))`,
  destructured: ({ branch, key }) =>
    isName(key)
      ? `const { ${key} } = t${chain(branch)}\nprint(${key}(${ARGS}))`
      : `const { '${key}': own } = t${chain(branch)}\nprint(own(${ARGS}))`,
  sharedPattern: ({ branch, key, sibling }) =>
    `const { ${property(key)}: own, ${property(sibling)}: other } = t${chain(branch)}\nprint(own(${ARGS}), other(${ARGS}))`,
  nestedPattern: ({ keys }) =>
    `const ${keys.reduceRight((inner, key) => `{ ${property(key)}: ${inner} }`, 'own')} = t\nprint(own(${ARGS}))`,
  variable: ({ keys, branch, sibling }) =>
    `const key = args.name ? '${path(keys)}' : '${path([...branch, sibling])}'\nprint(t(key, ${ARGS}))`,
  list: ({ keys }) => `print(['${path(keys)}'].map((key) => t(key, ${ARGS})))`,
  table: ({ index }) => `print(t(labels.key${index}, ${ARGS}))`,
  wrapper: ({ keys }) => `print(say(t, '${path(keys)}'))`,
  parameter: ({ keys }) => `const view = ({ t }) => t${chain(keys)}(${ARGS})\nprint(view({ t }))`,
  prefix: ({ branch, key }) =>
    `const start = '${path([...branch, ''])}'\nprint(t(\`\${start}${key}\`, ${ARGS}))`,
  computed: ({ branch, key }) => `const name = '${key}'\nprint(t${chain(branch)}[name](${ARGS}))`,
  nextIntl: ({ branch, key, sibling }) =>
    `const t = useTranslations(${branch.length ? `'${path(branch)}'` : ''})\nprint(t('${key}', ${ARGS}), t('${sibling}', ${ARGS}))`,
  i18next: ({ keys: [first, ...rest] }) =>
    rest.length
      ? `const { t } = useTranslation('${first}')\nprint(t('${path(rest)}', ${ARGS}))`
      : '',
  colon: ({ keys: [first, ...rest] }) =>
    rest.length && !first.includes(' ')
      ? `const { t } = useTranslation()\nprint(t('${first}:${path(rest)}', ${ARGS}))`
      : '',
}

/** These hold one word where a move may need none or several, and may then be left to the user. */
export const FIXED = ['get', 'prefix', 'computed', 'nextIntl', 'i18next', 'colon']

/** The expressions of a template that is not compiled here, each on a line of its own. */
const byLines = (pattern) => (text, t) =>
  Array.from(text.matchAll(pattern), ([, code]) =>
    new Function('t', '$t', 'args', `return ${code.replaceAll('&amp;', '&')}`)(t, t, VALUES),
  ).join()

const VALUES = { name: 'Ann', count: 2 }
const both = (keys) => [`t${chain(keys)}(${ARGS})`, `t('${path(keys)}', ${ARGS})`]
const lines = (list) => `${list.join('\n')}\n`

/** By extension, what writes a template for some keys, and what renders it. */
export const TEMPLATES = {
  ejs: [
    (keys) => lines(both(keys).map((code) => `<p><%= ${code} %></p>`)),
    (text, t) => ejs.render(text, { t, args: VALUES }),
  ],
  pug: [
    (keys) => lines([`p(title=${both(keys)[1]})= ${both(keys)[0]}`]),
    (text, t) => pug.render(text, { t, args: VALUES }),
  ],
  njk: [
    (keys) => lines(both(keys).map((code) => `<p>{{ ${code} }}</p>`)),
    (text, t) => nunjucks.renderString(text, { t, args: VALUES }),
  ],
  hbs: [
    (keys) =>
      lines([
        `{{t "${path(keys)}"}} {{@root.t${keys.map((key) => (/\s/.test(key) ? `.[${key}]` : `.${key}`)).join('')}}}`,
      ]),
    (text, t) =>
      Handlebars.compile(text.replaceAll('@root.t', '@root.words'))(
        { words: t },
        {
          helpers: { t: (key) => String(t(key, VALUES)) },
          allowProtoPropertiesByDefault: true,
          allowProtoMethodsByDefault: true,
        },
      ),
  ],
  vue: [
    (keys) =>
      lines([
        '<template>',
        `<p :title="args &amp;&amp; $${both(keys)[0]}"`,
        `>{{ $${both(keys)[1]} }}</p>`,
        '</template>',
      ]),
    byLines(/(?::title="|\{\{)(.*?)(?:"$|\}\})/gm),
  ],
  svelte: [(keys) => lines(both(keys).map((code) => `<p>{${code}}</p>`)), byLines(/\{(.*)\}/g)],
  astro: [
    (keys) => lines(['---', '---', ...both(keys).map((code) => `<p>{${code}}</p>`)]),
    byLines(/\{(.*)\}/g),
  ],
  mdx: [(keys) => lines(both(keys).map((code) => `Say {${code}}\n`)), byLines(/\{(.*)\}/g)],
  html: [
    (keys) => lines(both(keys).map((code) => `<p>{{ ${code} }}</p>`)),
    byLines(/\{\{(.*)\}\}/g),
  ],
}

/** @param uses For each, its `name`, the `keys` of its message, and the key of a `sibling`. */
export function codeFiles(uses, contexts) {
  const blocks = uses.map((use, index) => {
    const { name, keys } = use
    const code = USES[name]?.({ ...use, index, branch: keys.slice(0, -1), key: keys.at(-1) })
    return code ? `{ // ${name}\n${code.replace(/^/gm, '  ')}\n}\n` : ''
  })
  const labels = uses.flatMap(({ name, keys }, index) =>
    name === 'table' ? `  key${index}: '${path(keys)}',\n` : [],
  )
  const templates = uses.flatMap(({ name, keys }, index) =>
    TEMPLATES[name] ? [[`src/view${index}.${name}`, TEMPLATES[name][0](keys)]] : [],
  )
  return {
    'src/labels.js': `export const labels = {\n${labels.join('')}}\n${uses.some(({ name }) => name === 'wrapper') ? SAY : ''}`,
    'src/main.js': [
      "import { useTranslations } from 'next-intl'",
      "import { useTranslation } from 'react-i18next'",
      "import { getI18n } from 't18n'",
      "import { labels, say } from './labels.js'",
      '// 😀 comes before every key.',
      'const i18n = getI18n()',
      'const { t } = i18n',
      `const args = { name: 'Ann', count: 2 }`,
      ...contexts.map((keys) => `print(t('${path(keys)}', { context: 'male' }))`),
      blocks.join(''),
    ].join('\n'),
    ...Object.fromEntries(templates),
  }
}

/** What the program and its templates print. The hooks of other libraries are stood in for. */
export function runCode(files, t) {
  const printed = []
  const below = (branch) => (key, args) =>
    t(key.includes(':') ? key.replace(':', '.') : branch ? `${branch}.${key}` : key, args)
  const given = {
    print: (...texts) => printed.push(texts.join(' / ')),
    getI18n: () => ({ t }),
    useTranslations: below,
    useTranslation: (namespace) => ({ t: below(namespace) }),
  }
  const script = `${files['src/labels.js']}\n${files['src/main.js']}`.replace(
    /^\uFEFF?(?:import .*|export )/gm,
    '',
  )
  new Function(...Object.keys(given), script)(...Object.values(given))
  for (const [name, text] of Object.entries(files)) {
    const render = name.startsWith('src/view') && TEMPLATES[name.split('.')[1]][1]
    if (render) printed.push(render(text.replace(/^\uFEFF/, '').replaceAll('\r', ''), t))
  }
  return printed
}
