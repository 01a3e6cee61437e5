// Each export of these files is a pipe of that name.
export * from './conditions.js'
export * from './dates.js'
export * from './lists.js'
export * from './numbers.js'
export * from './text.js'
