// Writes a generated catalog in each format, syntax and layout.
const quote = JSON.stringify

/** Each format with the syntaxes that it can have, and the layouts. */
export const KINDS = [
  ...['t18n', 'icu', 'i18next', 'vue'].flatMap((syntax) =>
    ['yml', 'json'].flatMap((format) =>
      ['file', 'folder', 'pattern'].map((layout) => ({ format, syntax, layout })),
    ),
  ),
  ...['rootKey', 'shared'].map((layout) => ({ format: 'yml', syntax: 'rails', layout })),
  { format: 'yml', syntax: 't18n', layout: 'rootKey' },
  ...['file', 'gettext'].flatMap((layout) =>
    ['t18n', 'icu'].map((syntax) => ({ format: 'po', syntax, layout })),
  ),
]

export const hasNamespaces = ({ layout }) => layout === 'folder' || layout === 'pattern'
export const hasSuffixes = ({ format, syntax }) =>
  syntax === 'i18next' || (format === 'json' && syntax === 't18n')

const VARIABLES = {
  t18n: '%{name}',
  icu: '{name}',
  i18next: '{{name}}',
  vue: '{name}',
  rails: '%{name}',
}

function reference(kind, { keys, target }) {
  const path = target.keys.join('.')
  if (kind.syntax === 'vue') return /^[\w.-]+$/.test(path) ? `@.upper:${path}` : `@:{'${path}'}`
  if (!hasSuffixes(kind)) return `%{.${path}|upper}`
  if (!hasNamespaces(kind)) return `$t(${path})`
  const [namespace, ...rest] = target.keys
  return namespace === keys[0] ? `$t(${rest.join('.')})` : `$t(${namespace}:${rest.join('.')})`
}

/** The keys and values that a message is written as. A value may be `{ tag, forms }` or `{ linkTo }`. */
function entriesOf(kind, message, locale) {
  const { format, syntax } = kind
  const key = message.keys.at(-1)
  const text = `${locale} ${message.word}`
  if (message.target) {
    if (syntax === 'rails') return [[key, { linkTo: message.target.keys.join('.') }]]
    return [[key, `${text} ${reference(kind, message)} ✓`]]
  }
  if (message.shape === 'context')
    return [
      [key, text],
      [`${key}_male`, `${text} he`],
    ]
  if (message.shape === 'list') return [[key, [`${text} 1`, `${text} 2`]]]
  if (message.shape !== 'plural') return [[key, `${text} ${VARIABLES[syntax]}`]]
  const [one, other] = [`${text} one`, `${text} many`]
  if (syntax === 'icu') return [[key, `{count, plural, one {${one}} other {${other}}}`]]
  if (syntax === 'vue') return [[key, `${one} | ${other}`]]
  if (hasSuffixes(kind))
    return [
      [`${key}_one`, one],
      [`${key}_other`, other],
    ]
  return [
    [key, { tag: format === 'yml' && syntax === 't18n' ? ' !!pl' : '', forms: { one, other } }],
  ]
}

/** A tree of `{ key, message, value }` and `{ key, children }`. */
function treeOf(kind, messages, locale, depth, isSorted) {
  const nodes = new Map()
  for (const message of messages) {
    const key = message.keys[depth]
    if (message.keys.length > depth + 1) {
      const below = messages.filter(({ keys }) => keys[depth] === key)
      nodes.set(key, { key, children: treeOf(kind, below, locale, depth + 1, isSorted) })
      continue
    }
    for (const [at, [own, value]] of entriesOf(kind, message, locale).entries()) {
      nodes.set(own, { key: own, value, message, comment: at ? undefined : message.comment })
    }
  }
  const list = [...nodes.values()]
  return isSorted ? list.sort((a, b) => (a.key < b.key ? -1 : 1)) : list
}

function yamlValue({ value, message }, inner) {
  const style = value[0] === '{' && message.style === 'plain' ? 'single' : message.style
  if (Array.isArray(value)) return `\n${value.map((item) => `${inner}- ${item}\n`).join('')}`
  if (value.linkTo) return ` :${/\s/.test(value.linkTo) ? quote(value.linkTo) : value.linkTo}\n`
  if (value.forms)
    return `${value.tag}\n${inner}one: ${value.forms.one}\n${inner}other: ${value.forms.other}\n`
  if (style === 'block') return ` |-\n${inner}${value}\n`
  return ` ${style === 'single' ? `'${value.replaceAll("'", "''")}'` : style === 'double' ? quote(value) : value}${style === 'double' ? ' # beside' : ''}\n`
}

function yaml(nodes, style, indent = '') {
  const inner = indent + style.step
  const isPlain = ({ value, comment }) => typeof value === 'string' && !comment
  const lines = nodes.map((node) => {
    const { key, children, comment } = node
    if (!children)
      return `${comment ? `${indent}# ${comment}\n` : ''}${indent}${key}:${yamlValue(node, inner)}`
    if (!style.hasBraces || !children.every(isPlain))
      return `${indent}${key}:\n${yaml(children, style, inner)}`
    return `${indent}${key}: { ${children.map((each) => `${each.key}: ${quote(each.value)}`).join(', ')} }\n`
  })
  return lines.join(style.isSpaced && !indent ? '\n' : '')
}

function json(nodes, style, indent = '') {
  const inner = indent + style.step
  const lines = nodes.map(({ key, children, value, comment }) => {
    const spelled = children ? json(children, style, inner) : quote(value)
    return `${comment ? `${inner}// ${comment}\n` : ''}${inner}${quote(key)}: ${spelled}`
  })
  return `{\n${lines.join(',\n')}\n${indent}}`
}

function po(kind, messages, locale) {
  const entries = messages.map((message) => {
    const [[key, value]] = entriesOf(kind, message, locale)
    return [
      message.comment ? `#. ${message.comment}` : [],
      message.keys.length > 1 ? `msgctxt ${quote(message.keys[0])}` : [],
      `msgid ${quote(key)}`,
      value.forms
        ? [
            'msgid_plural "several"',
            `msgstr[0] "${value.forms.one}"`,
            `msgstr[1] "${value.forms.other}"`,
          ]
        : `msgstr ${quote(value)}`,
    ]
      .flat()
      .join('\n')
  })
  const header = 'msgid ""\nmsgstr ""\n"Plural-Forms: nplurals=2; plural=(n != 1);\\n"'
  return `${[header, ...entries].join('\n\n')}\n`
}

/** The files of a catalog, by their paths in the folder. */
export function catalogFiles(kind, byLocale, style) {
  const { format, layout } = kind
  const write = (nodes) =>
    format === 'json' ? `${json(nodes, style)}\n` : `# The texts\n\n${yaml(nodes, style)}`
  const tree = (messages, locale, depth = 0) =>
    treeOf(kind, messages, locale, depth, style.isSorted)
  const locales = Object.entries(byLocale)
  const rooted = ([key, messages]) => ({ key, children: tree(messages, key) })
  if (layout === 'shared') return { 'all.yml': write(locales.map(rooted)) }
  const files = locales.flatMap(([locale, messages]) => {
    if (format === 'po') {
      const name = layout === 'gettext' ? `${locale}/LC_MESSAGES/app.po` : `${locale}.po`
      return [[name, po(kind, messages, locale)]]
    }
    if (layout === 'rootKey') return [[`${locale}.yml`, write([rooted([locale, messages])])]]
    if (layout === 'file') return [[`${locale}.${format}`, write(tree(messages, locale))]]
    return tree(messages, locale).map(({ key, children }) => [
      layout === 'folder' ? `${locale}/${key}.${format}` : `${key}/texts_${locale}.${format}`,
      write(children),
    ])
  })
  return Object.fromEntries(files)
}
