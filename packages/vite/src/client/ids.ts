export const SPECIFIER = 'virtual:t18n/client'

/** The module with `load`. The null byte tells other plugins that it is no file. */
export const CLIENT = `\0${SPECIFIER}`

/** The extras that `load` passes in. In a build, this module alone waits for all the others. */
export const EXTRAS = `${CLIENT}/extras`

/** Whether an id is one of those, or a locale's whole bundle: `virtual:t18n/client/de`. */
export const isClient = (id: string): boolean => id === CLIENT || id.startsWith(`${CLIENT}/`)
