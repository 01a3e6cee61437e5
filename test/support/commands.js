import { spawnSync } from 'node:child_process'
import { expect } from 'chai'

/** Runs a command that must succeed, and gives what it prints. `env` is added to this process's. */
export function run(cwd, command, args = [], env = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  })
  expect(status, `${command} ${args.join(' ')}\n${error ?? stdout + stderr}`).to.equal(0)
  return stdout.trim()
}
