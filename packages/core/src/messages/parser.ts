export type { Switches as Syntax } from '../syntaxes/syntax.js'
export { scan as parse, type Token as Placeholder } from '../syntaxes/t18n/scanner.js'
