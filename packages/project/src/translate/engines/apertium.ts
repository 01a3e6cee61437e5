// The installed program. Starting it takes longer than translating, so one process gets many texts.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text as readAll } from 'node:stream/consumers'
import type { TranslateSettings } from '@t18n/build/config/translate.js'
import { T18nError } from '@t18n/core'
import { withCapitalsOf } from './capitals.js'
import {
  type Engine,
  type EngineRequest,
  partsOfLocale,
  TimeIsUp,
  unsupported,
  within,
} from './engine.js'
import { withNames } from './names.js'

export function apertium({ timeout = 300, concurrency = 1 }: TranslateSettings): Engine {
  let installed: Promise<string> | undefined
  const run = (args: string[], outer: AbortSignal) =>
    within(timeout, outer, (signal) => runProgram(args, signal)).catch((error) => {
      throw error instanceof TimeIsUp
        ? failure(`${error.message}. Raise translate.timeout.`)
        : error
    })

  async function translate(request: EngineRequest): Promise<unknown> {
    const { texts, isRetry, signal } = request
    installed ??= run(['-l'], signal)
    const pair = pairFor(request, (await installed).split(/\s+/).filter(Boolean))
    // A tag stays where it is while the words move, so it is only for those whose names got lost.
    const masks = texts.map((text) => (isRetry ? { text, restore: String } : withNames(text)))
    // It opens its input by name, which fails for the socket that Node gives a child.
    const folder = mkdtempSync(join(tmpdir(), 't18n-'))
    try {
      const file = join(folder, 'texts.html')
      writeFileSync(file, masks.map(({ text }) => `<p>${text}</p>\n`).join(''))
      const output = await run(['-u', '-f', 'html-noent', pair, file], signal)
      const replies = output.split('<p>').slice(1)
      return replies.map((reply, at) =>
        withCapitalsOf(masks[at]?.restore(reply.split('</p>')[0] ?? '') ?? '', texts[at] ?? ''),
      )
    } finally {
      rmSync(folder, { recursive: true, force: true })
    }
  }

  return { limits: { texts: 5000, characters: 300_000 }, concurrency, translate }
}

/** A pair is named as `eng-spa`, `en-es` or `spa-eng_US`. */
function pairFor(request: EngineRequest, pairs: string[]): string {
  const [from, to] = [partsOfLocale(request.from), partsOfLocale(request.to)]
  const fitting = pairs.filter((pair) => {
    const [, source, target] = /^([a-z]{2,3})(?:_\w+)?-([a-z]{2,3})(?:_\w+)?$/.exec(pair) ?? []
    const isOf = (code: string | undefined, language: string) =>
      code && partsOfLocale(code).language === language
    return isOf(source, from.language) && isOf(target, to.language)
  })
  const variant = to.isUsual
    ? (to.region ?? new Intl.Locale(to.language).maximize().region)
    : to.script
  const plain = to.isUsual ? (fitting.find((pair) => !pair.includes('_')) ?? fitting[0]) : undefined
  const pair = fitting.find((each) => each.endsWith(`_${variant}`)) ?? plain
  if (pair) return pair
  throw unsupported('Apertium', request, `Install that pair. It has ${pairs.join(', ') || 'none'}.`)
}

const failure = (problem: string): T18nError =>
  new T18nError('ENGINE_FAILED', `apertium ${problem}`)

async function runProgram(args: string[], signal: AbortSignal): Promise<string> {
  // It is a pipeline of a dozen programs, and a group of their own lets them be ended together.
  const child = spawn('apertium', args, { stdio: ['ignore', 'pipe', 'pipe'], detached: true })
  signal.addEventListener('abort', () => {
    if (child.pid && child.exitCode === null && !child.signalCode) process.kill(-child.pid)
  })
  const [output, errors, [status]] = await Promise.all([
    readAll(child.stdout),
    readAll(child.stderr),
    once(child, 'close'),
  ]).catch((error) => {
    throw failure(
      `cannot be started (${error.code}). Install it with a language pair, such as apertium-eng-spa.`,
    )
  })
  if (status === 0 && output) return output
  if (status === 0 && args[0] === '-l') return ''
  throw failure(`failed: ${(errors || output).trim().slice(0, 300) || `status ${status}`}`)
}
