// `t18n/client` may import nothing of the server's, and is often another copy of the package there.
// So the two meet in one global, which holds a function, and no reader.
const KEY = /* @__PURE__ */ Symbol.for('t18n.requestReader')

type Holder = { [KEY]?: () => unknown }

/** Lets the ambient `t` of `t18n/client` find the I18n of a request. */
export function shareRequestReader(find: () => unknown): void {
  ;(globalThis as Holder)[KEY] = find
}

export const requestReader = (): unknown => (globalThis as Holder)[KEY]?.()
