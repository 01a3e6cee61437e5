declare module 'virtual:t18n' {
  /** The compiled translations, for `new Catalog(loader)`. Each locale is fetched on demand. */
  const loader: import('t18n/runtime').Loader
  export default loader
}
