// Go to Definition, as TypeScript's own servers give it. Each gives `file:line text`.
import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { Client, Files } from '../../lsp/client.js'
import { installTools } from '../../support/package.js'
import { tsc } from '../../types/project.js'

export async function definitionsIn7(dir, name, places) {
  const client = await Client.start(dir, { command: [tsc, '--lsp', '--stdio'], processId: null })
  try {
    client.type(name)
    const answers = places.map((place) => client.ask('definition', name, place))
    return (await Promise.all(answers)).map((found) =>
      [found].flat().map((each) => client.describe(each)),
    )
  } finally {
    await client.stop()
  }
}

/** TypeScript 5 has a protocol of its own, which counts from 1. */
export async function definitionsIn5(dir, name, places) {
  const tsserver = join(installTools('type-checkers'), 'typescript/lib/tsserver.js')
  const child = spawn(process.execPath, [tsserver, '--disableAutomaticTypingAcquisition'], {
    cwd: dir,
  })
  const files = new Files(dir)
  const file = join(dir, name)
  const send = (command, args) =>
    child.stdin.write(
      `${JSON.stringify({ type: 'request', command, arguments: { file, ...args } })}\n`,
    )
  send('open')
  for (const { line, character } of places.map((place) => files.position(name, place))) {
    send('definition', { line: line + 1, offset: character + 1 })
  }
  const position = ({ line, offset }) => ({ line: line - 1, character: offset - 1 })
  const describe = ({ file, start, end }) =>
    files.describe({
      uri: pathToFileURL(file).href,
      range: { start: position(start), end: position(end) },
    })
  const answers = []
  for await (const line of createInterface(child.stdout)) {
    const { command, body } = line.startsWith('{') ? JSON.parse(line) : {}
    if (command === 'definition' && answers.push(body.map(describe)) === places.length) break
  }
  child.kill()
  return answers
}
