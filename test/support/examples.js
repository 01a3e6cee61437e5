// Runs the examples of a Markdown page, in order, in a scratch project:
// - a block that starts with a comment holding only a file name, or has the name after its
//   language, is written to that file;
// - any other `js` block is run, and each line `expression // => value` is an assertion;
// - in a `console` block each `$ command` is run, and the lines below it are its output,
//   where `…` stands for any lines.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect } from 'chai'
import { folder } from './folders.js'

export const root = fileURLToPath(new URL('../..', import.meta.url))

export function createProject() {
  const dir = folder({ 'package.json': '{ "type": "module" }' })
  const modules = join(dir, 'node_modules')
  mkdirSync(join(modules, '.bin'), { recursive: true })
  for (const name of readdirSync(join(root, 'node_modules'))) {
    if (!name.startsWith('.')) symlinkSync(join(root, 'node_modules', name), join(modules, name))
  }
  symlinkSync(root, join(modules, 't18n'))
  symlinkSync(join(root, 'entries/bin.js'), join(modules, '.bin/t18n'))
  return dir
}

export function blocksOf(markdown) {
  return [...markdown.matchAll(/^```(\w*) ?(\S*)\n(.*?)^```$/gms)].map(
    ([, language, name, code]) => {
      const [header = '', file = name] = /^(?:#|\/\/) (\S+\.\w+)\n/.exec(code) ?? []
      return { language, file, code: code.slice(header.length) }
    },
  )
}

function spawn(dir, command, args) {
  const PATH = join(dir, 'node_modules/.bin') + delimiter + process.env.PATH
  const env = { ...process.env, PATH, TZ: 'UTC' }
  return spawnSync(command, args, { cwd: dir, env, encoding: 'utf8', timeout: 50_000 })
}

/** An example as a module in which each `expression // => value` is an assertion. */
export function withAssertions(code) {
  const asserted = code.replace(/^(\s*)(\S.*?) +\/\/ => (.+)$/gm, '$1;assertShown($2, $3)')
  return `import { deepStrictEqual as assertShown } from 'node:assert'\n${asserted}`
}

function runScript(dir, code) {
  writeFileSync(join(dir, 'example.js'), withAssertions(code))
  const { status, stderr } = spawn(dir, process.execPath, ['example.js'])
  expect(status, `${code}\n${stderr}`).to.equal(0)
}

function runCommands(dir, code) {
  for (const step of code.split(/^\$ /m).slice(1)) {
    const [command, ...shown] = step.trimEnd().split('\n')
    // npx would only find the same file, half a second later.
    const { stdout, stderr } = spawn(dir, 'sh', ['-c', command.replace(/\bnpx t18n\b/g, 't18n')])
    const output = (stdout + stderr).trimEnd()
    const pattern = shown.map((line) =>
      line === '…'
        ? '(?:.*\\n)*'
        : `${line.replace(/[^\w\s]/g, (c) => (c < '\x7f' ? `\\${c}` : c))}\\n`,
    )
    if (!new RegExp(`^${pattern.join('')}$`).test(output && `${output}\n`)) {
      expect(output, `$ ${command}`).to.equal(shown.join('\n'))
    }
  }
}

export function runExamples(markdown, dir = createProject()) {
  for (const { language, file, code } of blocksOf(markdown)) {
    if (file) {
      mkdirSync(dirname(join(dir, file)), { recursive: true })
      writeFileSync(join(dir, file), code)
    } else if (language === 'js') runScript(dir, code)
    else if (language === 'console') runCommands(dir, code)
  }
}
