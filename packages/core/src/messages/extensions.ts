export { functions, pipes } from '../filters/extensions.js'
