import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { buildSync } from 'esbuild'
import { root } from '../support/examples.js'
import { folder } from '../support/folders.js'

const outfile = join(folder(), 'editor.cjs')
const entryPoints = [join(root, 'packages/files/src/formats/tool-registry.ts')]
buildSync({ entryPoints, outfile, bundle: true, platform: 'node', mainFields: ['module', 'main'] })
const { toolsFor } = (await import(pathToFileURL(outfile))).default

function edit(format, text, syntax, steps, value) {
  const change = { keys: ['a'], old: 'old', value, leaves: [{ steps, value }] }
  return toolsFor(format).edit(text, [change], { locale: 'ru', namespace: [], sources: [], syntax })
}

describe('an edit of a file in a named syntax', () => {
  it('writes a form back under its number', () => {
    const text = '{ "a_0": "x", "a_1": "y", "a_2": "z" }'
    const edited = edit('json', text, 'i18next', [{ tag: 'pl' }, { key: 'few' }], '$t(b)')
    expect(edited).to.equal('{ "a_0": "x", "a_1": "$t(b)", "a_2": "z" }')
  })

  it("leaves a PO text's braces alone", () => {
    const text = '#, python-brace-format\nmsgid "a"\nmsgstr "old"\n'
    expect(edit('po', text, 'icu', [], '{n}')).to.include('msgstr "{n}"')
  })
})
