// `t18n check --src` on a whole project, and the findings after one edit in the language server.
import { execFileSync, spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { Client } from '../../test/lsp/client.js'
import { checkText } from '../harness/probes.js'
import { summarize } from '../harness/rounds.js'
import { write } from '../work/files.js'
import { writeProject } from '../work/project.js'

const BIN = fileURLToPath(new URL('../../entries/bin.js', import.meta.url))

/** The config runs where the project is held, so it can tell of that process. */
const CONFIG = `import { existsSync, rmSync, writeSync } from 'node:fs'

function tellHeap() {
  if (!existsSync('.heap')) return
  rmSync('.heap')
  gc()
  gc()
  console.log('heap', process.memoryUsage().heapUsed / 1e6)
}
if (globalThis.gc) setInterval(tellHeap, 100).unref()
else process.on('exit', () => writeSync(2, String(process.resourceUsage().maxRSS / 1024)))

export default { dir: 'i18n', src: 'src' }
`

/** With this one file, the scanner has to follow values through the whole application. */
const LABEL = `import { useI18n } from 't18n/react'

export function Label({ id }: { id: string }) {
  return <label>{useI18n().t(id)}</label>
}
export const Title = () => <Label id="section0.message0" />
`

/** The files that each has besides the benchmark's project. */
export const APPLICATIONS = {
  'keys written out': {},
  'a key in a prop': { 'src/Label.tsx': LABEL },
}

const VIEW = 'src/feature1/View3.tsx'

/** Each makes the `n`th text of a file, in which the server must find what `shows` says. */
export const EDITS = {
  'a key in code': {
    file: VIEW,
    change: (text, n) => text.replace(/\.message\d+\(/, `.typo${n}(`),
    shows: (n) => `typo${n} is used here`,
  },
  'new logic in code': {
    file: VIEW,
    change: (text, n) =>
      text.replace('  return (', `  const sum = total(rows.slice(${n})) || t.typo${n}()\n$&`),
    shows: (n) => `typo${n} is used here`,
  },
  'a translation': {
    file: 'i18n/de.yml',
    change: (text, n) => text.replace(`message${plain(n)}: `, `$&x %{typo${n}} `),
    shows: (n) => `uses %{typo${n}}`,
  },
  'a source text': {
    file: 'i18n/en.yml',
    change: (text, n) => text.replace(`message${plain(n)}: `, `$&x %{name|typo${n}} `),
    shows: (n) => `no pipe "typo${n}"`,
  },
  'a new source key': {
    file: 'i18n/en.yml',
    change: (text, n) => text.replace('section1:\n', `$&  typo${n}: x\n`),
    shows: (n) => `typo${n} is not used`,
  },
}

/** The number of one of the first messages that are a plain text. */
const plain = (n) => (n % 10) * 25 + (Math.floor(n / 10) % 15)

function check(folder) {
  const start = performance.now()
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: 1e8 }
  const { stdout, stderr } = spawnSync(process.execPath, [BIN, 'check', '--json'], options)
  const ms = performance.now() - start
  const codes = new Set(JSON.parse(stdout).findings.map(({ code }) => code))
  checkText('check', [...codes].sort().join(), 'MISSING_KEY,UNUSED_KEY')
  return { 'ms for check --src': ms, 'peak MB of check --src': Number(stderr) }
}

/** From sending the file's new text until its diagnostics are there. Then the edit is undone. */
async function timeEdit(client, { file, change, shows }, n) {
  const before = client.text(file)
  const start = performance.now()
  await client.type(file, change(before, n))
  const diagnostics = await client.diagnostics(file)
  const ms = performance.now() - start
  if (!diagnostics.some(({ message }) => message.includes(shows(n)))) {
    throw new Error(`The server did not find that "${shows(n)}" in ${file}.`)
  }
  await client.type(file, before)
  await client.diagnostics(file)
  return ms
}

/** Until the catalog shows that an unused key has gone into another file's prop, which takes the whole flow. */
async function timeHandingOver(client) {
  const text = client.text(VIEW)
  const unused = () =>
    client.publishedFor('i18n/en.yml').filter(({ code }) => code === 'UNUSED_KEY')
  const before = unused()
  const [key] = before[0].message.split(' ')
  const start = performance.now()
  const use = `export const Other = () => <Label id="${key}" />`
  await client.type(VIEW, `import { Label } from '@/Label'\n${text}${use}\n`)
  await client.until(() => unused().length === before.length - 1)
  const ms = performance.now() - start
  await client.type(VIEW, text)
  await client.until(() => unused().length === before.length)
  return ms
}

async function heapOf(client) {
  client.log.length = 0
  write(client.dir, '.heap', '')
  const line = await client.until(() => client.log.find((each) => each.startsWith('heap ')))
  return Number(line.split(' ')[1])
}

async function measure(folder, hasLabel, quick) {
  const client = await Client.start(folder, { command: ['--expose-gc', BIN, 'lsp', '--stdio'] })
  const edits = Object.entries(EDITS)
  const samples = {}
  const note = (row, value) => {
    samples[row] = [...(samples[row] ?? []), value]
  }
  try {
    await client.type(VIEW)
    await client.diagnostics(VIEW)
    for (const [, edit] of edits) await timeEdit(client, edit, 0)
    // A round has ten edits, since each is undone. The first few let the heap settle.
    const [settling, rounds] = quick ? [0, 1] : [10, 100]
    for (let n = 1; n <= settling; n++)
      for (const [, edit] of edits) await timeEdit(client, edit, n)
    const heap = await heapOf(client)
    for (let n = 0; n < rounds; n++) {
      for (const [name, edit] of edits)
        note(`ms after ${name}`, await timeEdit(client, edit, settling + 1 + n))
      if (n % 20 === 0) for (const each of Object.entries(check(folder))) note(...each)
    }
    note('MB that the server holds', heap)
    note('MB gained in 1,000 edits', (await heapOf(client)) - heap)
    for (let n = 0; hasLabel && n < Math.min(rounds, 5); n++)
      note('ms until a key in a prop counts as used', await timeHandingOver(client))
    return samples
  } finally {
    await client.stop()
  }
}

async function run({ workspace, libraries, quick }) {
  if (!libraries.some(({ name }) => name === 't18n')) return {}
  const rows = {}
  for (const [column, files] of Object.entries(APPLICATIONS)) {
    const folder = workspace.folder(`editing-${column.replaceAll(' ', '-')}`)
    await writeProject(folder, workspace.messages)
    for (const [name, text] of Object.entries(files)) write(folder, name, text)
    write(folder, 't18n.config.js', CONFIG)
    execFileSync(process.execPath, [BIN, 'lock'], { cwd: folder, stdio: 'ignore' })
    for (const [row, values] of Object.entries(
      await measure(folder, 'src/Label.tsx' in files, quick),
    )) {
      rows[row] = { ...rows[row], [column]: summarize(values) }
    }
  }
  return rows
}

export default { name: 'editing', title: 'Checking a project, and again after each edit', run }
