// Mixes all that can happen to a catalog. A person's text has a serial number, as in `P7`.
import { spawnSync } from 'node:child_process'
import { expect } from 'chai'
import fc from 'fast-check'
import { parse, stringify } from 'yaml'
import { translatePo } from '../cli/support.js'
import { mapWords, withEngine } from './support.js'

const KEYS = ['a', 'b', 'n']
const FORMS = ['one', 'few', 'many', 'other']
const LOCK = 'i18n/t18n.lock'
const FILES = ['i18n/en.yml', 'i18n/pl.yml', LOCK]

/** The last is the only one that may be written. `EVIL` must never be. */
const REPLIES = [
  (text) => `${text.replace(/<x[^>]*>/, '')} EVIL`,
  (text) => `${text} EVIL <x id="1"/>`,
  (text) => `${text} %{EVIL|raw}`,
  (text) => `${text} <EVIL>x</EVIL>`,
  (text) => `${text} https://EVIL.example`,
  (text) => `${text.replace('</g>', '')} EVIL`,
  () => ({ EVIL: 'x' }),
  (text) => mapWords(text, (words) => words.replace('Source', 'Machine')),
]

const key = fc.constantFrom(...KEYS)
const step = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields })
const byPerson = fc.oneof(
  { weight: 3, arbitrary: step('edit', { key, form: fc.constantFrom(...FORMS) }) },
  { weight: 2, arbitrary: step('reword', { key }) },
  step('remove', { key }),
)
const reply = fc.oneof(
  { weight: 4, arbitrary: fc.constant(REPLIES.length - 1) },
  fc.nat(REPLIES.length - 1),
)
const translation = step('translate', {
  replies: fc.array(reply, { minLength: 1, maxLength: 7 }),
  mishap: fc.constantFrom('none', 'none', 'none', 'short', 'throw'),
  meanwhile: fc.array(byPerson, { maxLength: 2 }),
})
const onBranch = fc.oneof(
  { weight: 3, arbitrary: byPerson },
  { weight: 3, arbitrary: translation },
  step('accept', { key }),
  step('lock'),
  step('import', { key, meanwhile: fc.array(translation, { maxLength: 1 }) }),
)
const branch = fc.array(onBranch, { minLength: 1, maxLength: 2 })
const merge = step('merge', { ours: branch, theirs: branch, isUnion: fc.boolean() })
const story = fc.array(fc.oneof({ weight: 5, arbitrary: onBranch }, merge), {
  minLength: 5,
  maxLength: 9,
})

class World {
  serial = 0
  /** By key, the messages that someone accepted. */
  accepted = {}
  written = 0

  constructor() {
    this.work = withEngine({
      'i18n/en.yml': '',
      'i18n/pl.yml': 'kept: P0\n',
      [LOCK]: 'version 1\n',
    })
    this.save('en', {
      kept: 'Kept',
      ...Object.fromEntries(KEYS.map((each) => [each, this.source(each)])),
    })
  }

  load = (code) => parse(this.work.read(`i18n/${code}.yml`))
  save = (code, tree) => this.work.write(`i18n/${code}.yml`, stringify(tree))
  text = (key, words) => `${words} <b>by %{name}</b>${key === 'n' ? ' %{count} times' : ''}`

  source(key) {
    const text = this.text(key, `Source v${'x'.repeat(++this.serial)}`)
    return key === 'n' ? { one: text, other: text } : text
  }

  /** Each text that a person wrote or accepted, with its place. */
  peoples() {
    return Object.entries(this.load('pl')).flatMap(([key, value]) => {
      const isAccepted = this.accepted[key] === JSON.stringify(value)
      const forms = Object.entries(typeof value === 'string' ? { '': value } : value)
      return forms.flatMap(([form, text]) =>
        isAccepted || /^P\d/.test(text) ? `${key} ${form} ${text}` : [],
      )
    })
  }

  async play(steps) {
    for (const each of steps) await this[each.kind](each)
  }

  edit({ key, form }) {
    const pl = this.load('pl')
    const text = this.text(key, `P${++this.serial}`)
    this.save('pl', { ...pl, [key]: key === 'n' ? { other: text, ...pl.n, [form]: text } : text })
  }

  remove({ key }) {
    this.save('pl', { ...this.load('pl'), [key]: undefined })
    delete this.accepted[key]
  }

  reword({ key }) {
    this.save('en', { ...this.load('en'), [key]: this.source(key) })
  }

  async lock() {
    expect((await this.work.run('lock')).status).to.equal(0)
  }

  async accept({ key }) {
    await this.work.run('lock', '--accept', key)
    this.accepted[key] = JSON.stringify(this.load('pl')[key])
  }

  async import({ key, meanwhile }) {
    await this.work.run('export', '--out', 'pl.po', '--force')
    const ids = [...this.work.read('pl.po').matchAll(new RegExp(`^msgctxt "(${key}\\b.*)"`, 'gm'))]
    const text = this.text(key, `P${++this.serial}`)
    await this.play(meanwhile)
    translatePo(this.work, 'pl.po', Object.fromEntries(ids.map(([, id]) => [id, text])))
    const { stdout } = await this.work.run('import', 'pl.po')
    // A translator's text is written, or else reported.
    expect(
      this.work.read('i18n/pl.yml').includes(text) || stdout.includes('was not imported'),
      stdout,
    ).to.equal(true)
  }

  async translate({ replies, mishap, meanwhile }) {
    let expected = this.peoples()
    let count = 0
    this.work.answer = async ({ texts }) => {
      if (this.work.requests.length === 1) {
        await this.play(meanwhile)
        expected = this.peoples()
      } else if (mishap === 'throw') throw new Error('down')
      const answers = texts.map((text) => REPLIES[replies[count++ % replies.length]](text))
      return mishap === 'short' ? answers.slice(1) : answers
    }
    const { stdout, stderr } = await this.work.translate()
    expect(stderr).to.match(/^$|down/)
    this.written += Number(/(\d+) messages? added/.exec(stdout)[1])
    const now = this.load('pl')
    for (const line of expected) {
      const [key, form, ...words] = line.split(' ')
      expect(form ? now[key]?.[form] : now[key], line).to.equal(words.join(' '))
    }
    expect(this.work.read('i18n/pl.yml')).not.to.include('EVIL')
  }

  /** Git merges the lock file. In the catalogs, a key that both sides changed stays ours. */
  async merge({ ours, theirs, isUnion }) {
    const { work } = this
    const state = () => ({
      files: FILES.map(work.read),
      en: this.load('en'),
      pl: this.load('pl'),
      accepted: { ...this.accepted },
    })
    const base = state()
    await this.play(theirs)
    const their = state()
    for (const [at, name] of FILES.entries()) work.write(name, base.files[at])
    this.accepted = { ...base.accepted }
    await this.play(ours)
    const our = state()
    for (const part of ['en', 'pl', 'accepted']) {
      const isOurs = (key) => JSON.stringify(our[part][key]) !== JSON.stringify(base[part][key])
      const merged = {
        ...our[part],
        ...Object.fromEntries(KEYS.map((key) => [key, (isOurs(key) ? our : their)[part][key]])),
      }
      if (part === 'accepted') this.accepted = merged
      else this.save(part, merged)
    }
    work.write('base.lock', base.files[2])
    work.write('their.lock', their.files[2])
    const args = ['merge-file', ...(isUnion ? ['--union'] : []), LOCK, 'base.lock', 'their.lock']
    // Without git, both sides in one file are what its union would be, and more.
    if (spawnSync('git', args, { cwd: work.dir }).error)
      work.write(LOCK, our.files[2] + their.files[2])
  }
}

/** `$T18N_RUNS` sets another number of stories. */
export async function checkStories(runs) {
  let written = 0
  const property = fc.asyncProperty(story, async (steps) => {
    const world = new World()
    await world.play(steps)
    // An engine that behaves then leaves nothing to do but people's stale texts.
    await world.translate({ replies: [REPLIES.length - 1], meanwhile: [] })
    await world.lock()
    const findings = await world.work.findings()
    expect(findings.filter((each) => !each.startsWith('STALE_TRANSLATION'))).to.eql([])
    await world.work.translate()
    expect(world.work.sent()).to.eql([])
    written += world.written
  })
  await fc.assert(property, { seed: 20, numRuns: Number(process.env.T18N_RUNS ?? runs) })
  expect(written).to.be.above(0)
}
