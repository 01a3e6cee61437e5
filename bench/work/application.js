// A page that shows some messages of a large catalog, in many locales, as a Vite project.
import { createMessages, MANY_LOCALES } from './catalog.js'
import { mapValues, write } from './files.js'

const MORE_LOCALES = 'sv da fi el hu tr bg et ro cs sk hr sl lt lv id vi ja ko th'.split(' ')

export const INPUT = { name: 'Ann', place: 'Rome', count: 1200 }
export const TIME = Date.UTC(2024, 2, 4, 12)

/** Other words of the same shape, so that gzip finds no locale to be a copy of another. */
function shifted(text, steps) {
  return text.replace(/\{\w+\}|[a-z]/g, (found) =>
    found[1] ? found : String.fromCharCode(97 + ((found.charCodeAt(0) - 97 + steps) % 26)),
  )
}

function inAnotherLocale(text, locale, steps) {
  if (typeof text !== 'object') return text && shifted(text, steps)
  const { pluralCategories } = new Intl.PluralRules(locale).resolvedOptions()
  const forms = Object.fromEntries(pluralCategories.map((form) => [form, text[form] ?? text.other]))
  return mapValues(forms, (form) => shifted(form, steps))
}

/** A catalog in up to 30 locales. */
export function createCatalog(size, count) {
  const locales = [...MANY_LOCALES, ...MORE_LOCALES].slice(0, count)
  const messages = createMessages(size, MANY_LOCALES.slice(0, count))
  for (const [index, locale] of locales.slice(MANY_LOCALES.length).entries()) {
    for (const { texts } of messages) texts[locale] = inAnotherLocale(texts.de, locale, index + 1)
  }
  return { messages, locales }
}

/** Some messages from all over the catalog, of every kind. The steps of 7 walk the cycle of kinds. */
export function sample(messages, count, offset = 0) {
  const stride = Math.floor(messages.length / count)
  return Array.from({ length: count }, (_, index) => {
    return messages[index * stride + ((index * 7 + offset) % stride)]
  })
}

/** Writes the page. It shows `used` and a date, and after a click the messages of a lazy route. */
export function writePage(folder, library, { used, lazy = [] }) {
  const { setup, imports, call = library.call, date = library.date } = library.page
  const view = (calls) => `${imports}\nexport default (input) => [\n${calls.join(',\n')}]`
  write(
    folder,
    'index.html',
    '<!doctype html><script type="module" src="./main.js"></script><body>',
  )
  write(folder, 'i18n.js', setup)
  write(folder, 'home.js', view([...used.map((message) => call(message)), date]))
  if (lazy.length) write(folder, 'route.js', view(lazy.map((message) => call(message))))
  write(
    folder,
    'main.js',
    `import home from './home.js'
    import { start } from './i18n.js'
    const input = { ...${JSON.stringify(INPUT)}, date: new Date(${TIME}) }
    const show = (view) => { document.title = document.body.textContent = view(input).join('|') }
    start().then(() => show(home))
    ${lazy.length ? "onclick = async () => show((await import('./route.js')).default)" : ''}`,
  )
}

/** Builds for production. The polyfill for preloading would add the same to every library. */
export async function buildPage(root, plugins) {
  const { build } = await import('vite')
  const settings = { modulePreload: { polyfill: false }, reportCompressedSize: false }
  await build({ root, plugins, configFile: false, logLevel: 'error', build: settings })
}
