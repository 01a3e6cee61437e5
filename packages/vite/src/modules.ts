import { type CompiledCatalog, importerTable, loaderFields, localeModule } from '@t18n/build'

const SPECIFIER = 'virtual:t18n'

/** The id of the loader's module. The null byte tells other plugins that it is no file. */
export const INDEX = `\0${SPECIFIER}`

/** Whether an id is the loader's, or a locale's: `virtual:t18n/en`, whose chunk is named `en`. */
export const isOurs = (id: string): boolean => id === INDEX || id.startsWith(`${INDEX}/`)

const plainIndex = (catalog: CompiledCatalog, table: string): string =>
  `const modules = ${table}\nexport default {\n${loaderFields(catalog, 'modules')}\n}\n`

/** A catalog holds on to the first loader, so every version of the module shares its state. */
function hotIndex(catalog: CompiledCatalog, table: string): string {
  return `const shared = import.meta.hot?.data ?? {}
shared.modules = ${table}
shared.listeners ??= new Set()

export default {
${loaderFields(catalog, 'shared.modules')}
  watch(onChange) {
    shared.listeners.add(onChange)
    return () => shared.listeners.delete(onChange)
  },
}

if (import.meta.hot) {
  import.meta.hot.accept(() => {
    if (!shared.listeners.size) globalThis.location?.reload?.()
    for (const onChange of shared.listeners) onChange()
  })
}
`
}

/** The loader of a script that can have no chunks. */
export function wholeIndex(catalog: CompiledCatalog): string {
  const codes = [...catalog.locales.keys()]
  const imports = codes.map(
    (code, index) => `import tree${index} from ${JSON.stringify(`${SPECIFIER}/${code}`)}\n`,
  )
  const rows = codes.map(
    (code, index) => `[${JSON.stringify(code)}, () => ({ default: tree${index} })]`,
  )
  return imports.join('') + plainIndex(catalog, `new Map([${rows.join(', ')}])`)
}

export function moduleText(id: string, catalog: CompiledCatalog, hot: boolean): string {
  // A page may still ask for a locale whose files have just been deleted.
  if (id !== INDEX) return localeModule(catalog.locales.get(id.slice(INDEX.length + 1)) ?? {})
  const table = importerTable(catalog, (code) => `${SPECIFIER}/${code}`)
  return hot ? hotIndex(catalog, table) : plainIndex(catalog, table)
}
