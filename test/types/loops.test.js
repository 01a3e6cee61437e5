import { expect } from 'chai'
import { project } from '../cli/support.js'
import { tsc } from './project.js'
import { typeErrors } from './runner.js'

const CATALOG = `
errors: { lost: Lost, late: Late }
greetings: { hi: 'Hi %{name}', bye: Bye }
plans: { free: { name: Free, link: More }, paid: { name: Paid, link: More } }
days: { short: [Mo], long: [Monday] }
`

const USES = `
import type { Branch, Message } from 't18n'
import type { T } from './t.js'
declare const t: T
declare const code: string
type Each<Node> = Node[keyof Node]
declare const error: Each<typeof t.errors>
declare const plan: Each<typeof t.plans>
declare const day: Each<typeof t.days>

export const texts: string[] = [
  error(),
  error.$html(),
  plan.name(),
  plan.link(),
  ...day.map((each) => String(each)),
  t.errors[code as keyof typeof t.errors](),
  ...Object.values(t.errors).map((message) => message()),
  ...Object.entries(t.plans).map(([key, { name }]) => key + name()),
  // The helpers are what they were.
  t.errors.$path,
  t.errors.$locale ?? '',
  t.errors.$translated ? t.errors.$get(code)() : t.errors.$or('None'),
  ...t.errors.$keys.map((key) => key.trim()),
  ...t.days.$keys.map((key) => key.trim()),
  ...t.days.$keys,
  t('errors.lost'),
]
export const messages: Message<[], never>[] = [error, ...Object.values(t.errors)]
export const branch: Branch = t.errors

// @ts-expect-error: it gives a text
error().toFixed()
// @ts-expect-error: one of them needs a name
Object.values(t.greetings).map((message) => message())
// @ts-expect-error: one of them needs a name
t.greetings[code as keyof typeof t.greetings]()
// @ts-expect-error: a wrong key
Object.values(t.plans).map(({ nmae }) => nmae)
// @ts-expect-error: a branch is no message
t.errors()
// @ts-expect-error: a helper is no message
t('errors.$path')
`

describe('generated types, in a loop over a branch', () => {
  it('give its messages', async () => {
    const work = project({ 'i18n/en.yml': CATALOG, 'uses.ts': USES })
    await work.run('types', 'i18n', '--name', 'T', '-o', 't.d.ts')
    expect(typeErrors(work.dir, tsc, ['uses.ts'])).to.equal('')
  })
})
