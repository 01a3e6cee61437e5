declare module 'virtual:t18n' {
  /** The compiled translations, for `new Catalog(loader)`. Each locale is fetched on demand. */
  const loader: import('t18n/runtime').Loader
  export default loader
}

declare module 'virtual:t18n/client' {
  /** Gives the `t`, `l` and `locale` of the best locale for a reader. Call it again to switch. */
  export const load: import('t18n/client').Load
  /** The codes of the locales that have translations. */
  export const locales: readonly string[]
}
