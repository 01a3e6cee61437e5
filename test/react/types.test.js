import { cpSync } from 'node:fs'
import { expect } from 'chai'
import { createProject } from '../support/examples.js'
import { tsc } from '../types/project.js'
import { typeErrors } from '../types/runner.js'

describe('the types of t18n/react and t18n/vue', () => {
  it('take the right values and tags, and refuse each wrong one', function () {
    this.timeout(60_000)
    const project = createProject()
    cpSync(new URL('fixtures', import.meta.url), project, { recursive: true })
    const options = { jsx: 'react-jsx', skipLibCheck: true }
    expect(typeErrors(project, tsc, ['messages.ts', 'react.tsx', 'vue.ts'], options)).to.equal('')
  })
})
