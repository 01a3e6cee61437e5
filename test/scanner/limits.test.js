import { expect } from 'chai'
import { kept, reachOf } from './support.js'

const SIZE = 20_000

describe('the scanner, given deep or huge code @load', () => {
  it('keeps everything where the parser gives up', () => {
    const { doubts } = reachOf(`${'['.repeat(SIZE)}t.a${']'.repeat(SIZE)}`)
    expect(doubts.map(({ cause, keys }) => [cause, keys])).to.eql([['unparsed', []]])
  })

  it('follows a long chain of members, and of aliases', () => {
    expect(kept(`t.a${'.x()'.repeat(SIZE)}`)).to.equal('a')
    const aliases = Array.from({ length: SIZE }, (_, n) => `const x${n + 1} = x${n}`)
    expect(kept(`const x0 = t\n${aliases.join('\n')}\nx${SIZE}.a()`)).to.equal('a')
  })

  it('stays exact where hundreds of callers hand t to one component', () => {
    const code = `const Button = ({ t }) => t.user.edit();${'show(<Button t={useI18n().t} />);'.repeat(500)}`
    expect(kept(code)).to.equal('user.edit')
  })

  it('ends where values feed themselves', () => {
    expect(
      kept(
        "let k = 'a', n = t.nope, l = [k]; for (;;) { k = k + k; n = n.x; l = l.map((x) => [x]) }; t(k)",
      ),
    ).to.equal('a')
  })

  it('keeps everything where the work would grow faster than the code', () => {
    const keys = Array.from({ length: 3000 }, (_, n) => `k${n}: 1`)
    const { doubts } = reachOf(`t.a(); const o = { ${keys} }; ${'x = { ...o };'.repeat(3000)}`)
    expect(doubts.map(({ cause, keys }) => [cause, keys])).to.eql([['complex', []]])
  })

  const USES = {
    vue: '{{ t.a }}',
    svelte: '{t.a}',
    astro: '{t.a}',
    ejs: '<%= t.a %>',
    pug: '= t.a',
    hbs: '{{t.a}}',
    njk: '{{ t.a }}',
  }
  for (const [extension, use] of Object.entries(USES)) {
    it(`reads a .${extension} file with marks that are never closed`, () => {
      for (const mark of ['<!--', '<script ', '<%', '{#', '(', '["', 'a: ']) {
        expect(kept(`${use}\n${mark.repeat(2000)}`, `a.${extension}`), mark).to.match(/^(a|\*)$/)
      }
    })
  }
})
