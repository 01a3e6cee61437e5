// On a server, `Catalog` and `I18n` are those of the files package: they also open folders.
export * from '@t18n/core'
export {
  Catalog,
  FileLoader,
  type FileLoaderOptions,
  type FormatContext,
  type FormatReader,
  I18n,
} from '@t18n/files'
