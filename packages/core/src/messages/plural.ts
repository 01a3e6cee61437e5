export { numericAliases } from '../syntaxes/selectors.js'
