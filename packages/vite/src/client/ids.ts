export const SPECIFIER = 'virtual:t18n/client'

/** The module with `load`. The null byte tells other plugins that it is no file. */
export const CLIENT = `\0${SPECIFIER}`

/** The parts and extras of the client. In a build, this module waits for all the others. */
export const CHOSEN = `${CLIENT}/chosen`

/** Whether an id is one of those, or a locale's whole bundle: `virtual:t18n/client/de`. */
export const isClient = (id: string): boolean => id === CLIENT || id.startsWith(`${CLIENT}/`)
