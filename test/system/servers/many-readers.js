// Run with --expose-gc. Prints the heap after each 1,000 of 50,000 requests, no two of them alike.

import { MemoryLoader } from 't18n'
import { i18nMiddleware } from 't18n/express'

const GREETINGS = { en: 'Hello', pl: 'Cześć', ru: 'Привет', de: 'Hallo', it: 'Ciao' }
const loader = new MemoryLoader()
for (const [code, hello] of Object.entries(GREETINGS)) loader.add(code, { hello })

const middleware = i18nMiddleware(loader, { regional: true, timeZone: { cookie: 'tz' } })
const codes = Object.keys(GREETINGS)
const regions = ['US', 'GB', 'AT', 'CH', 'BE', 'KZ', 'QQ']
const zones = Intl.supportedValuesOf('timeZone')
const heaps = []
let right = 0

for (let index = 1; index <= 50_000; index++) {
  const code = codes[index % codes.length]
  const language = `${code}-${regions[index % regions.length]}, fi-v${10_000 + index}`
  const cookie = `tz=${zones[Math.floor(index / 35) % zones.length]}`
  const req = { headers: { 'accept-language': language, cookie } }
  middleware(req, {}, () => req.t.hello() === GREETINGS[code] && right++)
  if (index % 1000 === 0) {
    globalThis.gc()
    heaps.push(process.memoryUsage().heapUsed)
  }
}
console.log(JSON.stringify({ right, heaps }))
