// What holds for every rename in a generated project.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import fc from 'fast-check'
import { Catalog, FileLoader } from 't18n'
import { filesOf, project } from '../support.js'
import { FIXED, runCode } from './code.js'
import { generate, WAYS } from './project.js'

const LOCALES = ['en', 'de', 'fr']

function printed(work, { syntax, pattern }) {
  const loader = new FileLoader(join(work.dir, 'i18n'), { syntax, pattern })
  const catalog = new Catalog(loader, { onWarning() {} })
  return LOCALES.map((locale) => runCode(filesOf(work), catalog.i18n(locale).t))
}

const name = (keys) => keys.map((key) => JSON.stringify(key)).join('.')

/** Takes out the uses that a rename would leave to the user, which only some ways of use may be. */
async function dropLeftUses(work, from, to) {
  const { stdout } = await work.run('rename', name(from), name(to), '--dry-run')
  const places = stdout.matchAll(/^ +src\/main\.js:(\d+):\d+: /gm)
  const lines = work.read('src/main.js').split('\n')
  const starts = Array.from(places, ([, line]) =>
    lines.findLastIndex((each, at) => at < line && each.startsWith('{ // ')),
  )
  for (const start of new Set(starts.sort((a, b) => b - a))) {
    expect(lines[start].slice(5).trim(), stdout).to.be.oneOf(FIXED)
    const length = lines.slice(start).findIndex((each) => each.startsWith('}')) + 1
    lines.splice(start, length)
  }
  writeFileSync(join(work.dir, 'src/main.js'), lines.join('\n'))
}

async function rename(work, from, to, options) {
  const shown = printed(work, options)
  const { status, stdout, stderr } = await work.run('rename', name(from), name(to))
  const lineAt = (_, file, line) => `${work.read(file).split('\n')[line - 1]}:`
  const output = (stdout + stderr).replace(/(src\S+):(\d+):\d+:/g, lineAt)
  if (status || output.includes('These may')) expect.fail(`${name(from)} to ${name(to)}: ${output}`)
  expect(printed(work, options)).to.eql(shown)
}

const textsOf = (files, start) =>
  Object.entries(files)
    .flatMap(([name, text]) => (name.startsWith(start) ? text : []))
    .join('')
const only = (files, start) =>
  Object.fromEntries(Object.entries(files).filter(([name]) => name.startsWith(start)))

/** The lines of the catalog that have one of some messages' texts or comments. */
function linesAbout(files, messages) {
  const pattern = new RegExp(`\\b(?:${messages.map(({ word }) => word).join('|')})\\b`)
  const lines = textsOf(files, 'i18n/')
    .replace(/^# The source text[\s\S]*/m, '')
    .split(/\r?\n/)
  return lines
    .filter((line) => messages.length && pattern.test(line))
    .map((line) => line.replace(/,$/, ''))
    .sort()
}

async function holdsFor({ files, options, from, to, isInPlace, style, messages, moving }) {
  const work = project(files)
  await work.run('lock')
  // A namespace of i18next has no space.
  if (!isInPlace || to[0].includes(' ')) await dropLeftUses(work, from, to)
  const { 'i18n/t18n.lock': lock, ...before } = filesOf(work)
  const [shown, findings] = [printed(work, options), await work.findings()]
  expect(shown.join(), 'the generated program names only keys that are there').not.to.match(
    /\[[^\]]+\]/,
  )
  expect(findings.filter((each) => !/^(?:MISSING|UNUSED)_(?:KEY|PLURAL_FORM)/.test(each))).to.eql(
    [],
  )

  await rename(work, from, to, options)
  const { 'i18n/t18n.lock': _, ...after } = filesOf(work)
  const codes = (list) => list.map((each) => each.split(' ', 2).join(' ')).sort()
  expect(codes(await work.findings())).to.eql(codes(findings))
  expect(after).not.to.eql(before)
  const comments = (each) =>
    textsOf(each, 'i18n/')
      .match(/About text\d|# beside/g)
      ?.sort()
  expect(comments(after)).to.eql(comments(before))

  if (isInPlace) {
    // The new word is nowhere else, so it marks each byte that may have changed.
    const undone = (text) => text.replaceAll(to.at(-1), from.at(-1))
    const plain = (text) =>
      text.replace(/@:\{'([^']*)'\}|@\.upper:\{''?([^']*)''?\}/g, (whole, _, path) =>
        path ? `@.upper:${path}` : whole,
      )
    const catalog = Object.entries(only(after, 'i18n/')).map(([name, text]) => [
      undone(name),
      plain(undone(text)),
    ])
    expect(Object.fromEntries(catalog)).to.eql(only(before, 'i18n/'))
  } else if (!style.hasBraces) {
    const staying = messages.filter(
      (each) => !moving.includes(each) && !moving.includes(each.target),
    )
    expect(linesAbout(after, staying)).to.eql(linesAbout(before, staying))
  }
  for (const [name, text] of Object.entries(only(before, 'src/'))) {
    if (!text.includes(from.at(-1))) expect(after[name], name).to.equal(text)
  }

  if (!isInPlace) await dropLeftUses(work, to, from)
  await rename(work, to, from, options)
  const { 'i18n/t18n.lock': lockAgain, ...back } = filesOf(work)
  // A reference that has needed another form on the way keeps that, if it is still right.
  const references = (each) => textsOf(each, 'i18n/').match(/\S+ ✓/g)?.sort().join()
  const mayBeRespelled = !isInPlace || to.at(-1).includes(' ')
  const isRespelled = mayBeRespelled && references(back) !== references(before)
  if (isInPlace && !isRespelled) expect([back, lockAgain]).to.eql([before, lock])
  else {
    // A key has no place to go back to among keys that are in no order, and an alias stays bypassed.
    expect([await work.findings()].flat().sort()).to.eql(findings.toSorted())
    expect(back['t18n.config.js']).to.equal(before['t18n.config.js'])
    if (isRespelled) return
    expect(lockAgain).to.equal(lock)
    const isOrderly = style.isSorted && !style.hasBraces
    // The head of a file that has been joined to another has become a comment of its first key.
    const catalog = (each) =>
      Object.entries(only(each, 'i18n/')).map(([name, text]) => [
        name,
        text.replace(/# The texts\s*/, ''),
      ])
    if (isOrderly) expect(catalog(back)).to.eql(catalog(before))
  }
}

/** Adds a test for each kind of catalog. Seven runs in a row cover every way of use, and fourteen do so for moves too. */
export function testRenames(kinds, numRuns) {
  for (const [index, kind] of kinds.entries()) {
    it(`keeps what is printed, and is undone by renaming back: ${Object.values(kind).join(', ')}`, async () => {
      let turn = index * numRuns
      const property = fc.asyncProperty(fc.gen(), fc.context(), async (gen, context) => {
        const ways = WAYS.filter((_, at) => at % 7 === turn % 7)
        const generated = generate(gen, kind, ways, turn++ % 2 === 1)
        context.log(`Rename ${generated.from.join('.')} to ${generated.to.join('.')}.`)
        await holdsFor(generated)
      })
      await fc.assert(property, { seed: 21 + index, numRuns, endOnFailure: true, unbiased: true })
    })
  }
}
