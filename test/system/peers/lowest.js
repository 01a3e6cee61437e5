// With `node --import`, this gives a process the lowest Express and pg in place of the checkout's.
import { register } from 'node:module'
import { isMainThread } from 'node:worker_threads'

const parentURL = new URL('../tools/peers-lowest/package.json', import.meta.url).href
const LOWEST = { express4: 'express', express: 'express5', pg: 'pg' }

export function resolve(name, context, next) {
  const isOurs = Object.hasOwn(LOWEST, name) && !context.parentURL.includes('/node_modules/')
  return isOurs ? next(LOWEST[name], { ...context, parentURL }) : next(name, context)
}

if (isMainThread) register(import.meta.url)
