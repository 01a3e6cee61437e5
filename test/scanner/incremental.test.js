// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import { expect } from 'chai'
import fc from 'fast-check'
import {
  keyTree,
  relativeResolver,
  Scanner,
  scanModule,
  scanUsage,
} from '../../entries/internal.js'

const RUNS = Number(process.env.RUNS ?? 60)

/** These need no other module. */
const OWN = [
  't.a()',
  't.b()',
  't.user.edit({ name: props.name })',
  't.user.nope()',
  "t('user.name')",
  't.user()',
  'const { user } = t; user.name()',
  'return <p title="x">{t.c()}</p>',
  'M.show(t.a)',
  "M.show('user.edit')",
  "M.show('b')",
  'M.show(props)',
  'props.tags.map((t) => t.id)',
  'return props',
  '// a comment',
  't.b(',
]
const REACHING = [
  'M.show(t)',
  'M.show({ t })',
  'M.show(t.user)',
  't(props)',
  't(M.KEY)',
  't(M.show(props))',
  't(`user.${props}`)',
  "t({ b: 'b', c: 'c' }[props])",
  't.status(props)',
  "M.show({ context: 'open' })",
  'props.edit()',
  'props.t.c()',
  'return t',
  "M.useTranslation('user').t('edit')",
  'return <M.Trans i18nKey="c" />',
  'M.show({ template: M.TEMPLATE })',
]
const EXPORTS = [
  '',
  "export const KEY = 'c'",
  "export const KEY = 'user.name'",
  "export const TEMPLATE = '<p>{{ t.b() }}</p>'",
  "export { Trans, useTranslation } from 'react-i18next'",
]
const PATHS = 'a b c id user.edit user.name user.nope status status_open'.split(' ')

const own = fc.constantFrom(...OWN)
const line = fc.oneof({ arbitrary: own, weight: 6 }, fc.constantFrom(...REACHING))
const source = fc.record({
  lines: fc.array(line, { minLength: 2, maxLength: 2 }),
  exported: fc.constantFrom(...EXPORTS.slice(0, 3), ...EXPORTS),
})
const edit = fc.oneof(
  fc.record({ file: fc.nat(2), at: fc.nat(1), line: own }),
  fc.record({ file: fc.nat(2), at: fc.nat(1), line }),
  fc.record({ toggled: fc.constantFrom(...PATHS) }),
)

/** Each of three modules imports the next. */
function moduleOf({ lines, exported }, index) {
  const code = `import { useI18n } from 't18n/react'
    import * as M from './m${(index + 1) % 3}.jsx'
    ${exported}
    export function show(props) {
      const { t } = useI18n()
      ${lines.map((each) => `{ ${each}\n}`).join('\n')}
    }`
  return scanModule(code, `m${index}.jsx`)
}

function spell({ reached, mistakes, ...rest }) {
  return {
    ...rest,
    reached: [...reached].map(({ keys }) => keys.join('.')).sort(),
    mistakes: mistakes.map(({ node, ...others }) => ({ keys: node.keys, ...others })),
  }
}

describe('the scanner of an application that is being edited', () => {
  it('finds what a flow through all of it finds, also after a draft', () => {
    const sources = fc.tuple(source, source, source)
    const property = fc.property(sources, fc.array(edit, { maxLength: 8 }), (first, edits) => {
      const scanner = new Scanner()
      const states = [...first]
      const paths = new Set(['a', 'b', 'c', 'user.edit', 'user.name', 'status'])
      let modules = states.map(moduleOf)
      for (const { file, at, line, toggled } of [{}, ...edits]) {
        if (toggled && !paths.delete(toggled)) paths.add(toggled)
        if (line) {
          states[file] = { ...states[file], lines: states[file].lines.with(at, line) }
          modules = modules.with(file, moduleOf(states[file], file))
        }
        const app = { modules, resolve: relativeResolver(modules) }
        const tree = keyTree([...paths].map((path) => path.split('.')))
        scanner.scan(app, tree, true)
        expect(spell(scanner.scan(app, tree))).to.eql(spell(scanUsage(app, tree)))
      }
    })
    fc.assert(property, { seed: 21, numRuns: RUNS })
  })

  describe('with a draft', () => {
    const tree = keyTree([['a'], ['b'], ['c']])
    const label = moduleOf({ lines: ['t(props)', "t('c')"], exported: '' }, 1)
    const last = moduleOf({ lines: [], exported: '' }, 2)

    /** The draft and the true scan, after the first module has changed from some lines to others. */
    function scans(before, after, others = [label, last]) {
      const scanner = new Scanner()
      const [old, now] = [before, after].map((lines) => {
        const modules = [moduleOf({ lines, exported: '' }, 0), ...others]
        return { modules, resolve: relativeResolver(modules) }
      })
      scanner.scan(old, tree)
      return [true, false].map((mayDraft) => spell(scanner.scan(now, tree, mayDraft)))
    }
    const missing = ({ mistakes }) => mistakes.map((each) => `${each.missing}:${each.place.line}`)

    it("has the edited module's own mistakes and uses, and leaves the rest for later", () => {
      const before = ['t.old()', 't.a()', "M.show('c')"]
      const [draft, whole] = scans(before, ["M.show('b')", 't.typo()'])
      expect([draft.isDraft, whole.isDraft]).to.eql([true, undefined])
      expect([missing(draft), missing(whole)]).to.eql([['typo:8'], ['typo:8']])
      expect([draft.reached, whole.reached]).to.eql([['c'], ['b', 'c']])
    })

    it('has none for a module whose mistakes take another to tell', () => {
      const giver = moduleOf({ lines: ['M.show(t)'], exported: '' }, 2)
      const before = ['props.a()', 'props.typo()']
      const [first] = scans(before, ["M.show('b')", ...before], [label, giver])
      expect([first.isDraft, missing(first)]).to.eql([undefined, ['typo:10']])
    })
  })
})
