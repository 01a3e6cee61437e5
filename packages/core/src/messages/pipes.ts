export { builtInPipes } from '../pipes/built-in.js'
