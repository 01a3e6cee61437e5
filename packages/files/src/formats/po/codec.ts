// Reads and writes PO syntax, with no meaning given to it. `t18n export` and `import` use this.
export { declaredCharset } from './charset.js'
export type { Entry } from './entries.js'
export { headerField, parsePo } from './file.js'
export { poField, poHeader } from './syntax.js'
