// What a provider needs for its prop `bundle`, which is every part of the client. This is built as
// a module of its own, so that the Vite plugin can leave it out where providers only `load`.
export { fromBundle } from '../client/from-bundle.js'
export { nest } from './nest.js'
