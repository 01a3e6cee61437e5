import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { expect } from 'chai'
import { project as bareProject } from '../cli/support.js'

/** A project in which the hooks of other libraries resolve, as they must for imports to be followed. */
export function project(files) {
  const work = bareProject(files)
  for (const name of ['next-intl', 'react-i18next']) {
    mkdirSync(join(work.dir, 'node_modules', name))
    work.write(`node_modules/${name}/package.json`, '{}')
    work.write(`node_modules/${name}/index.js`, '')
  }
  return work
}

/** Every file of a project but its packages, by its path. */
export function filesOf({ dir }, folder = dir) {
  const entries = readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (['node_modules', 'package.json'].includes(entry.name)) return []
    return entry.isDirectory()
      ? Object.entries(filesOf({ dir }, path))
      : [[relative(dir, path), readFileSync(path, 'utf8')]]
  })
  return Object.fromEntries(entries)
}

/** Runs a command on some files, and gives its result and the files afterwards. */
export async function outcome(files, ...args) {
  const work = project(files)
  return { ...(await work.run(...args)), files: filesOf(work), work }
}

/** The files that a command changes, which must end well. One that it removes is null. */
export async function changes(before, ...args) {
  const { status, stdout, stderr, files } = await outcome(before, ...args)
  expect(status, stdout + stderr).to.equal(0)
  const names = new Set([...Object.keys(before), ...Object.keys(files)])
  return Object.fromEntries(
    [...names]
      .filter((name) => files[name] !== before[name])
      .map((name) => [name, files[name] ?? null]),
  )
}

/** The error of a command, which must change nothing. */
export async function refusal(before, ...args) {
  const { status, stdout, stderr, files } = await outcome(before, ...args)
  expect([status, files], stdout).to.eql([2, before])
  return stderr
}
