import { expect } from 'chai'
import { Filters, Untranslated } from 't18n'
import { failure, reader, temporaryFilters, translate } from '../support/catalogs.js'

describe('filters', () => {
  const add = temporaryFilters()

  it('get the content, a config and the arguments', () => {
    add(
      'shout',
      (content, { locale, path }, ...args) =>
        `${content.toUpperCase()} ${locale.code} ${path} ${args.length} %1`,
    )
    const { t } = reader('ru', { en: 'a: { b: !!shout hi, c: !shout ho }' })
    expect([t.a.b('x', 'y'), t.a.c()]).to.eql(['HI en a.b 2 x', 'HO en a.c 0 %1'])
  })

  it('run once a load if passive, before the active ones, which run on each access', async () => {
    const calls = []
    const log = (name) => (content) => calls.push(name) && content
    add('x', log('active'))
    add('x', log('passive'), { passive: true })
    const { t, i18n } = reader('en', { en: 'a: !!x A' })
    expect([t.a(), t.a.$html(), i18n.catalog.i18n('de').t.a()]).to.eql(['A', 'A', 'A'])
    await i18n.catalog.reload()
    t.a()
    expect(calls).to.eql(['passive', 'active', 'active', 'active', 'passive', 'active'])
  })

  it('cascade, in their positions, with notes', () => {
    add('x', (content, config) => Object.assign(config, { note: 'N' }) && content, {
      passive: true,
    })
    add('x', (content, config) => `${content}1${config.note}${config.seen ?? ''}`)
    add('x', (content, config) => Object.assign(config, { seen: '!' }) && `${content}2`)
    add(['x', 'y'], (content) => `${content}0`, { position: 0 })
    const t = translate('a: !!x A\nb: !!y B')
    expect([t.a(), t.a(), t.b()]).to.eql(['A01N2', 'A01N2', 'B0'])
  })

  it('reach every message with String, after the variables unless placed first', () => {
    const t = translate('a: A %1\nb: !!pl { n: "%1 b" }')
    add(String, (content) => `${content} <%1>`)
    add(String, (content) => `(%1) ${content}`, { position: 0 })
    add(String, (content) => content.replace('b', 'B'), { passive: true })
    expect([t.a('b'), t.b(2), t.a.$html('x')]).to.eql([
      '(b) A b <%1>',
      '(2) 2 B <%1>',
      '(x) A x &lt;%1&gt;',
    ])
  })

  it('reach every miss with Untranslated', () => {
    add(Untranslated, (content, _, found, rest, path) => [content, found, rest, path].join(' '))
    expect(translate('a: { b: c }').a.x.y()).to.equal('a.[x.y] a. x.y a.x.y')
  })

  it('cannot make a miss unsafe by adding to untranslated_html', () => {
    add(Untranslated, (content, _, _found, rest) => content + rest)
    expect(
      translate('a: b', 'en', { filters: { on: 'untranslated_html' } })['<x>'](),
    ).not.to.include('<x>')
  })

  it("let a user's own gender filter choose before the built-in one", () => {
    add('gender', (content, _, user) => (user.isFemale ? content.she : content))
    const t = translate('a: !!gender { she: !!pl { n: "Hers: %2" }, other: Theirs }')
    expect([t.a({ isFemale: true }, 3), t.a({})]).to.eql(['Hers: 3', 'Theirs'])
  })

  it('may choose a form that is an untagged plural', () => {
    add(['gender', 'x'], (content, _, { who }) => content[who])
    const forms = '{ she: { one: One, other: Many } }'
    const t = translate(`a: !!gender ${forms}\nb: !!x ${forms}`)
    const texts = [t.a, t.b].flatMap((each) => [1, 2].map((count) => each({ who: 'she', count })))
    expect(texts).to.eql(['One', 'Many', 'One', 'Many'])
  })

  it('take effect at once, on a t that is held', () => {
    const t = translate('a: !!x A\nb: !!x { c: C }')
    expect([t.a(), t.b.c()]).to.eql(['A', 'C'])
    const filter = add('x', (content) => `${content.c ?? content}!`, { name: 'bang' })
    expect([t.a(), t.b()]).to.eql(['A!', 'C!'])
    Filters.off('bang')
    expect([t.a(), filter.enabled]).to.eql(['A', false])
    Filters.on(filter)
    expect(t('a')).to.equal('A!')
    Filters.delete('bang')
    expect(t.a()).to.equal('A')
  })

  it('keep the tags icu and markdown_inline to themselves', () => {
    add(['icu', 'markdown_inline'], (content) => `${content} %1`)
    const t = translate('a: !!icu "{n}"\nb: !!markdown_inline "*b*"')
    expect([t.a('<', { n: 1 }), t.b('<')]).to.eql(['{n} <', '*b* <'])
  })

  it('can be collected by listen', () => {
    let inner
    const added = Filters.listen(() => {
      inner = [add('x', String), add('y', String)]
    })
    add('z', String)
    expect(added).to.eql(inner)
  })

  describe('built in', () => {
    const yaml = `
v: "%1 %{a}"
p: !!pl { 1: One, n: Many }
r: { one: One, other: Many }
g: !!gender { f: She }
e: !!escape "<"
h: !!html "<b>%1"
m: !!markdown "*a*"
x: !!textile "*a*"
`
    const off = [
      ['variables', (t) => t.v('x', { a: 'y' }), '%1 y'],
      ['named_variables', (t) => t.v('x', { a: 'y' }), 'x %{a}'],
      ['pluralization', (t) => `${t.p.n()} ${typeof t.r}`, 'Many object'],
      ['gender', (t) => t.g.f(), 'She'],
      ['escape_html', (t) => t.e(), '<'],
      ['dont_escape_html', (t) => t.h.$html('x'), '&lt;b&gt;x'],
      ['markdown', (t) => t.m(), '*a*'],
      ['textile', (t) => t.x(), '*a*'],
      ['untranslated', (t) => t.no_such.key(), 'no_such.key'],
    ]
    for (const [name, read, expected] of off) {
      it(`${name} can be switched off for one catalog`, () => {
        expect(read(translate(yaml, 'en', { filters: { off: [name] } }))).to.equal(expected)
        expect(read(translate(yaml))).not.to.equal(expected)
      })
    }

    it('untranslated_bash colours a miss', () => {
      expect(translate(yaml, 'en', { filters: { on: ['untranslated_bash'] } }).z()).to.equal(
        '\x1b[0;31m[z]\x1b[0m',
      )
    })

    it('can be replaced by name, and come back', () => {
      const t = translate(yaml)
      const variables = add(String, (content, _, first) => content.replace('%1', `[${first}]`), {
        name: 'variables',
      })
      const plurals = add('pl', (content) => content.one ?? content[1], { name: 'pluralization' })
      expect([t.v('x', { a: 'y' }), t.p(5), t.r(5)]).to.eql(['[x] y', 'One', 'One'])
      Filters.delete(variables)
      Filters.delete(plurals)
      expect([t.v('x'), t.p(5)]).to.eql(['x %{a}', 'Many'])
    })
  })

  it('refuse what is not a filter', () => {
    failure('INVALID_FILTER', () => Filters.add(Number, String))
    failure('INVALID_FILTER', () => Filters.add('x'))
    failure('INVALID_FILTER', () => Filters.addPipe('a b', String))
    expect(failure('UNKNOWN_FILTER', () => Filters.on('markdwon')).message).to.include('markdown')
  })
})
