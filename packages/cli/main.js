export { main } from '../../entries/internal.js'
