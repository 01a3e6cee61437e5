// Fails on a regular expression that is worse than linear, by the `recheck` analyser. One that only
// meets short input may stay, if a comment on or above its line says so: "at most 64 characters".
// Usage: node scripts/redos.js [ROOT]
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseSources } from './modules.js'
import { findPatterns } from './redos/patterns.js'
import { installTools } from './tools.js'

const modules = installTools('recheck')
const { check } = createRequire(`${modules}/`)('recheck')

// A fresh install of the analyser starts with no verdicts.
const cacheFile = join(modules, '.verdicts.json')
const verdicts = new Map(existsSync(cacheFile) ? JSON.parse(readFileSync(cacheFile, 'utf8')) : [])

/** What is wrong with a pattern, or '' for nothing. */
async function problemOf({ source, flags }) {
  const key = `/${source}/${flags}`
  if (verdicts.has(key)) return verdicts.get(key)
  // `d` changes no match, and recheck does not know it.
  const result = await check(source, flags.replace('d', ''), { timeout: 60_000, randomSeed: 1 })
  if (result.status === 'unknown') return `${key} could not be analysed (${result.error.kind})`
  const { status, complexity, attack } = result
  verdicts.set(key, status === 'safe' ? '' : `${key} is ${complexity.summary} on ${attack.pattern}`)
  return verdicts.get(key)
}

const root = process.argv[2] ?? fileURLToPath(new URL('..', import.meta.url))
const patterns = findPatterns(parseSources(root))
const unbounded = patterns.filter(({ isBounded }) => !isBounded)
let problems = 0
for (const pattern of unbounded) {
  const problem = await problemOf(pattern)
  if (!problem) continue
  console.log(`${pattern.place}: ${problem}`)
  problems++
}
writeFileSync(cacheFile, JSON.stringify([...verdicts]))
const bounded = patterns.length - unbounded.length
console.log(`Patterns: ${patterns.length}. With a bound: ${bounded}. Problems: ${problems}.`)
process.exitCode = problems ? 1 : 0
