// The file readers, for tools that need more than the loader's merged tree:
//
//   const folder = new CatalogFolder('./i18n', { pattern, formats })
//   const english = folder.list().filter((file) => file.locale === 'en')
//   const contents = english.map((file) => folder.read(file))
//   contents[0].locate(['user', 'edit']) // { file, line, column }
//   const tree = mergeFiles(contents, warn)
//
// Editors and sorters are in formats/tool-registry.ts, and stay out of this entry.
export { Catalog, I18n } from './catalog.js'
export { type CatalogFile, CatalogFolder, type FileLoaderOptions } from './catalog-folder.js'
export { type DecodedFile, decodeFile, encodeFile } from './encoding.js'
export { FileLoader, type FormatContext, type FormatReader } from './file-loader.js'
export { parseJson } from './formats/json/parser.js'
export { readPlainJson } from './formats/json/plain.js'
export { type ParsedYaml, parseYaml } from './formats/yaml/document.js'
export { parsedLocator, yamlLocator } from './formats/yaml/locator.js'
export { readPlainYaml } from './formats/yaml/plain.js'
export { readYaml } from './formats/yaml/tree-builder.js'
export { mergeFiles } from './merge.js'
export type { FileContents } from './reader.js'
export { SourceText } from './source-text.js'
