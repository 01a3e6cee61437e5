import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect } from 'chai'
import fc from 'fast-check'
import { T18nError } from 't18n'
import { examine, Project } from '../../entries/internal.js'
import { folder } from '../support/folders.js'
import { draft, SYNTAXES } from './drafts.js'

const RUNS = Number(process.env.RUNS ?? 8)

const ALIASES = '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }'
const FILES = {
  'tsconfig.json': ALIASES,
  'i18n/en.yml': 'a: Word\nb:\n  c: Hi %{name}\nc: Word\n',
  'i18n/de.yml': 'a: Word\nb:\n  c: Hallo %{name}\nc: Wort\n',
  'src/one.js': "import { t } from 't18n/client'\nt.a()\nt.b.c()\nt.c()\n",
  'src/two.ts': 'export const two = 2\n',
}

/** A project on the disk, and an editor that has it open. */
function workspace(options = {}) {
  const root = folder(FILES)
  const path = (name) => join(root, name)
  const settings = { dir: path('i18n'), src: [path('src')], defaultLocale: 'en', ...options }
  const project = new Project(settings)
  const unsaved = new Map()
  function changeOnDisk(name, change) {
    change(path(name))
    unsaved.delete(name)
    project.update(path(name))
  }
  return {
    path,
    project,
    unsaved,
    textOf: (name) =>
      unsaved.get(name) ?? (existsSync(path(name)) ? readFileSync(path(name), 'utf8') : ''),
    type(name, text) {
      unsaved.set(name, text)
      project.update(path(name), text)
    },
    save: (name, text) =>
      changeOnDisk(name, (file) => {
        mkdirSync(dirname(file), { recursive: true })
        writeFileSync(file, text)
      }),
    close: (name) => changeOnDisk(name, () => {}),
    remove: (name) => changeOnDisk(name, (file) => rmSync(file, { recursive: true, force: true })),
    fresh() {
      const other = new Project(settings)
      for (const [name, text] of unsaved) other.update(path(name), text)
      return other
    },
  }
}

/** All that `check` would print. */
async function reportOf(project) {
  try {
    const unreadable = project.translations.errors.map(({ message }) => message)
    return { ...(await examine(project)), unreadable }
  } catch (error) {
    const errors = error instanceof AggregateError ? error.errors : [error]
    if (!errors.every((each) => each instanceof T18nError)) throw error
    return { errors: errors.map(({ message }) => message) }
  }
}

async function findingsOf(project) {
  const { findings } = await examine(project)
  return findings.map(({ code, key, line }) => `${code} ${key} ${line}`)
}

/** What a person, an editor or git does to a file, given a text for it and some number. */
const ACTIONS = {
  type: (work, { name, text }) => work.type(name, text),
  save: (work, { name, text }) => work.save(name, text),
  typeHalf: (work, { name, text }, at) => work.type(name, text.slice(0, at)),
  moveDown: (work, { name }) => work.type(name, `\r\n${work.textOf(name)}`),
  typeOneLine(work, { name, text }, at) {
    const [lines, others] = [work.textOf(name).split('\n'), text.split('\n')]
    work.type(name, lines.with(at % lines.length, others[at % others.length]).join('\n'))
  },
  typeOneText(work, { name, text }, at) {
    const values = (each) => each.match(/(?<=: ).+?(?=,?$)/gm) ?? ['Word']
    const [old, others] = [values(work.textOf(name)), values(text)]
    work.type(
      name,
      work.textOf(name).replace(old[at % old.length], () => others[0]),
    )
  },
  close: (work, { name }) => work.close(name),
  remove: (work, { name }) => work.remove(name),
  removeFolder: (work, _, at) => work.remove(['i18n/en', 'i18n/de', 'src/deep'][at % 3]),
  changeAliases: (work, _, at) => work.save('tsconfig.json', at % 2 ? ALIASES : '{}'),
}

describe('a project that is updated', () => {
  for (const syntax of SYNTAXES) {
    it(`finds what a fresh one finds, in the syntax ${syntax}`, async () => {
      const likely = ['type', 'save', 'typeOneText', 'typeOneText']
      const action = fc.constantFrom(...Object.keys(ACTIONS), ...likely)
      const step = fc.tuple(action, draft(syntax), fc.nat(60), fc.nat(4))
      const steps = fc.array(step, { minLength: 1, maxLength: 20, size: 'max' })
      const empty = fc.constantFrom(undefined, 'missing')
      const property = fc.asyncProperty(steps, empty, async (taken, empty) => {
        const work = workspace({ syntax, empty })
        await reportOf(work.project)
        for (const [name, file, at, pause] of taken) {
          ACTIONS[name](work, file, at)
          // Some updates come together, with no question between them.
          if (pause) expect(await reportOf(work.project)).to.eql(await reportOf(work.fresh()))
        }
        const beforeSaving = await reportOf(work.project)
        for (const [name, text] of work.unsaved) work.save(name, text)
        expect(beforeSaving).to.eql(await reportOf(work.fresh()))
      })
      await fc.assert(property, { seed: 21, numRuns: RUNS })
    })
  }

  it('sees unsaved catalogs and code, also in files that are not on the disk', async () => {
    const work = workspace()
    expect(await findingsOf(work.project)).to.eql([])
    work.type('i18n/de.yml', '\uFEFF# 🚂\r\na: Wort\r\nb:\r\n  c: Hallo\r\nc: Wort\r\n')
    work.type('src/new/three.js', "import { t } from 't18n/client'\n\nt.d()")
    expect(await findingsOf(work.project)).to.eql([
      'MISSING_PLACEHOLDER b.c 4',
      'UNDEFINED_KEY d 3',
    ])
    expect(work.project.text(work.path('i18n/de.yml'))).to.match(/^# 🚂\na: Wort\n/)
    work.close('i18n/de.yml')
    work.close('src/new/three.js')
    expect(await findingsOf(work.project)).to.eql([])
  })

  it('reads no file again but the one that has changed', async () => {
    const work = workspace()
    const { project } = work
    const state = async () => ({
      source: project.model.source,
      german: project.model.targets[0],
      other: (await project.application()).modules[1],
      scan: await project.scan(),
    })
    async function renewedBy(name, from, to) {
      const before = await state()
      work.type(name, work.textOf(name).replace(from, to))
      const after = await state()
      return Object.keys(after).filter((part) => after[part] !== before[part])
    }
    expect(await renewedBy('i18n/de.yml', 'Wort', 'Satz')).to.eql(['german'])
    expect(await renewedBy('i18n/en.yml', 'Word', 'Text')).to.eql(['source'])
    expect(await renewedBy('i18n/en.yml', 'a:', 'd:')).to.eql(['source', 'scan'])
    expect(await renewedBy('src/one.js', 't.a', 't.d')).to.eql(['scan'])
  })

  it('lets go of its past states', async () => {
    setFlagsFromString('--expose-gc')
    const work = workspace()
    const { project } = work
    await examine(project)
    const first = [project.model.source, project.model.targets[0], await project.application()].map(
      (each) => new WeakRef(each),
    )
    for (const round of [1, 2, 3]) {
      for (const name of ['i18n/en.yml', 'i18n/de.yml', 'src/one.js']) {
        work.type(name, work.textOf(name) + '\n'.repeat(round))
        await examine(project)
      }
    }
    // A weak reference holds its target until the turn ends.
    await setImmediate()
    runInNewContext('gc')()
    expect(first.map((each) => !each.deref())).to.eql([true, true, true])
  })

  it('is without a file that an edit removes', async () => {
    const { project, path } = workspace()
    const [german, code] = [path('i18n/de.yml'), path('src/one.js')]
    const removal = (file) => ({
      file,
      start: 0,
      end: project.text(file).length,
      text: '',
      removesFile: true,
    })
    await project.scan()
    const after = project.after([removal(german), removal(code)])
    expect([after.has(german), after.model.targets]).to.eql([false, []])
    expect((await after.application()).modules).to.have.length(1)
  })

  it('shows itself after some edits, and stays as it is', async () => {
    const work = workspace()
    const file = work.path('i18n/en.yml')
    const after = work.project.after([{ file, start: 0, end: 1, text: 'd' }])
    expect(await findingsOf(after)).to.include('UNDEFINED_KEY a 2')
    expect(await findingsOf(work.project)).to.eql([])
    expect(readFileSync(file, 'utf8')).to.equal(FILES['i18n/en.yml'])
  })
})
