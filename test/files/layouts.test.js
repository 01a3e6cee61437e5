import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { FileLoader } from 't18n'
import { folder } from '../support/folders.js'
import { codes, failure, open } from './support.js'

/** Where each file's one key lands, as `locale:path`. */
function places(names, options) {
  const files = Object.fromEntries(names.map((name, at) => [name, `{"key${at}": "text"}`]))
  const loader = new FileLoader(folder(files), options)
  const found = names.map(() => undefined)
  const visit = (locale, tree, path) => {
    for (const [key, value] of Object.entries(tree)) {
      if (value === 'text') found[key.slice(3)] = `${locale}:${path.join('.')}`
      else visit(locale, value, [...path, key])
    }
  }
  for (const locale of loader.available()) visit(locale, loader.load(locale), [])
  return Object.fromEntries(names.map((name, at) => [name, found[at]]))
}

function expectPlaces(expected, options) {
  expect(places(Object.keys(expected), options)).to.deep.equal(expected)
}

describe('the layout of a folder', () => {
  const alone = {
    'en.yml': 'en:',
    'en-US.yaml': 'en-US:',
    'en_us.json': 'en-US:',
    'EN.YML': 'en:',
    'admin/en.yml': 'en:',
    'devise.en.yml': 'en:',
    'translations.en_US.yml': 'en-US:',
    'jp.yml': 'jp:',
    'no.yml': 'no:',
    'zh_tw.yml': 'zh-TW:',
    'sr-latn.yml': 'sr-Latn:',
    'sr_RS@latin.yml': 'sr-Latn-RS:',
    'es-419.yml': 'es-419:',
    'fil.yml': 'fil:',
    'kab-KAB.json': 'kab:',
    'zh-YUE.yml': 'zh-yue:',
    'kmr.json': 'kmr:',
    'pt-rBR.json': 'pt-BR:',
    'b+sr+Latn.json': 'sr-Latn:',
    'sr@ijekavian.json': 'sr-ijekavsk:',
    'pa-Guru.yml': 'pa-Guru:',
    'ca-valencia.yml': 'ca-valencia:',
    'en/common.yml': 'en:common',
    'en/gui/page.yml': 'en:gui.page',
    'en_US/common.yml': 'en-US:common',
    'de_DE.UTF-8/common.yml': 'de-DE:common',
    'admin/en/users.yml': 'en:users',
    'en/ui.yml': 'en:ui',
    'en/it.yml': 'en:it',
    'en/faq.yml': 'en:faq',
    'de/it.yml': 'de:it',
    'jp/app.yml': 'jp:app',
    'ui/en.yml': 'en:',
    'ui/de.yml': 'de:',
    'app/de.yml': 'de:',
    'hr/en.yml': 'en:',
    'my-account/de.yml': 'de:',
    'en/en.yml': 'en:',
    'en/common.en.yml': 'en:common',
    'pt/pt-BR.yml': 'pt-BR:',
  }
  for (const [name, place] of Object.entries(alone)) {
    it(`puts ${name} at ${place}`, () => expectPlaces({ [name]: place }))
  }

  it('lets the other files decide a path that names two languages', () => {
    expectPlaces({ 'de.yml': 'de:', 'hr/de.yml': 'de:' })
    expectPlaces({ 'en/de.yml': 'en:de', 'hr/de.yml': 'hr:de' })
    expectPlaces({ 'en/ui.yml': 'en:ui', 'jp/ui.yml': 'jp:ui' })
  })

  it('takes a locale at the start of a name only for a language that has other files', () => {
    expectPlaces({ 'en.yml': 'en:', 'en.bootstrap.yml': 'en:', 'db.settings.yml': undefined })
  })

  it('ignores strays, without parsing them', () => {
    const strays = [
      'config.yml app.yml api.json faq.yml nav.yml package.json my-page.yml log-in.yml README.md',
      '.de.yml .de.yml.swp de.yml~ de.yml.bak de.yml.orig #de.yml# .#de.yml ._de.yml ~de.yml',
      'en.old.yml en.bak.yml en/common.orig.yml en/common_LOCAL_12.yml messages.pot',
      '.git/de.yml node_modules/x/de.yml __MACOSX/de.yml docs/config.yml',
    ].flatMap((line) => line.split(' '))
    const broken = [...strays, 'en/common copy.yml'].map((name) => [name, '{{{'])
    const loader = new FileLoader(folder({ ...Object.fromEntries(broken), 'en.yml': 'a: A' }))
    expect(loader.available()).to.deep.equal(['en'])
    expect({ ...loader.load('en') }).to.deep.equal({ a: 'A' })
  })

  it('reads only the files of the locale that is asked for', () => {
    expect(open({ 'en.yml': 'a: A', 'de.yml': '{{{' }).t.a()).to.equal('A')
  })

  it('sees the folder as it is now on each reload', async () => {
    const { dir, catalog, t } = open({ 'en.yml': 'a: A', 'en/old.yml': 'b: B' })
    rmSync(join(dir, 'en'), { recursive: true })
    writeFileSync(join(dir, 'more.en.yml'), 'c: C')
    writeFileSync(join(dir, 'de.yml'), 'a: Ä')
    await catalog.reload()
    expect([t.old.b.$translated, t.c(), catalog.i18n('de').t.a()]).to.deep.equal([false, 'C', 'Ä'])
  })

  it('finds a file by the name that it has', () => {
    for (const locale of ['sr@ijekavian', 'pt-rBR', 'zh-YUE', 'kmr', 'hyw']) {
      const files = { 'en.json': '{"a": "A"}', [`${locale}.json`]: '{"a": "own"}' }
      expect(open(files, { locale }).t.a(), locale).to.equal('own')
    }
  })

  describe('with a language that CLDR lacks', () => {
    const available = (files, options) => new FileLoader(folder(files), options).available().join()
    const header = (language) => `msgid ""\nmsgstr ""\n"Language: ${language}\\n"\n`

    const cases = [
      ['the keys of a sibling', { 'en.yml': 'a: A\nb: B', 'hyw.yml': 'a: Ա' }, 'en,hyw'],
      ['those keys under a root key', { 'en.yml': 'a: A', 'hyw.yml': 'hyw:\n  a: Ա' }, 'en,hyw'],
      ['an empty Rails file', { 'x.en.yml': 'en:\n  a: A', 'x.hyw.yml': 'hyw:' }, 'en,hyw'],
      ['a folder', { 'en/ui.yml': 'a: A', 'hyw/ui.yml': 'a: Ա', 'hyw/own.yml': 'b: Բ' }, 'en,hyw'],
      ['a region', { 'en.yml': 'a: A', 'mjw_IN.yml': 'a: M' }, 'en,mjw-IN'],
      ['a Language header', { 'mjw.po': header('mjw') }, 'mjw'],
      ['LC_MESSAGES', { 'mjw/LC_MESSAGES/app.po': '' }, 'mjw'],
      ['other keys', { 'en.yml': 'a: A', 'tpx.yml': 'tpx:\n  host: H' }, 'en'],
      ['the header of another language', { 'en.po': header('en'), 'tpx.po': header('de') }, 'en'],
      ['a topic before a locale', { 'en.yml': 'a: A', 'inv_de.yml': 'a: Ä' }, 'en'],
      ['the long code of German', { 'en.yml': 'a: A', 'deu.yml': 'a: Ä' }, 'en'],
      [
        'common words',
        {
          'en.yml': 'en:\n  a: A',
          'app.yml': 'app:\n  a: A',
          'api.yml': 'a: A',
          'faq.yml': 'a: A',
        },
        'en',
      ],
    ]
    for (const [evidence, files, locales] of cases) {
      it(`has ${locales} for ${evidence}`, () => expect(available(files)).to.equal(locales))
    }

    it('does the same under a pattern', () => {
      const files = { 'm_en.yml': 'a: A', 'm_hyw.yml': 'a: Ա', 'm_app.yml': 'a: A' }
      expect(available(files, { pattern: 'm_{locale}.yml' })).to.equal('en,hyw')
    })

    it('looks again at a file that has changed, and reports a later slip in it', () => {
      const dir = folder({ 'en.yml': 'a: A', 'hyw.yml': '{}' })
      const loader = new FileLoader(dir)
      expect(loader.available()).to.deep.equal(['en'])
      writeFileSync(join(dir, 'hyw.yml'), 'a: Ա')
      expect(loader.available()).to.deep.equal(['en', 'hyw'])
      writeFileSync(join(dir, 'hyw.yml'), 'a: [')
      expect(failure(() => loader.load('hyw')).code).to.equal('INVALID_YAML')
    })
  })

  describe('with a root locale key', () => {
    const sameLanguage =
      'de-DE:de tr:tr-TR nb:no no:nb-NO zh-TW:zh zh-CN:zh-Hans he:iw kmr:ku zh-YUE:zh'
    for (const [locale, root] of sameLanguage.split(' ').map((pair) => pair.split(':'))) {
      it(`unwraps ${locale}.yml under ${root}`, () => {
        const { t, warnings } = open({ [`${locale}.yml`]: `"${root}":\n  a: A` }, { locale })
        expect([t.a(), warnings]).to.deep.equal(['A', []])
      })
    }

    it('leaves a key that only starts like the language, and warns of another script', () => {
      for (const [locale, key] of [
        ['no', 'no_results'],
        ['ca', 'cat'],
        ['id', 'id_card'],
      ]) {
        const { t } = open({ [`${locale}.yml`]: `${key}:\n  a: A` }, { locale })
        expect(t[key].a()).to.equal('A')
      }
      const { warnings } = open({ 'zh-TW.yml': 'zh-CN:\n  a: A' }, { locale: 'zh-TW' })
      expect(codes(warnings)).to.deep.equal(['ROOT_KEY_MISMATCH'])
    })

    it('unwraps the file and merges it at the root, whatever its path', () => {
      const { t } = open({ 'en/models.yml': 'en:\n  user: User', 'en.yml': ':en:\n  :a: A' })
      expect([t.user(), t.a()]).to.deep.equal(['User', 'A'])
    })

    it('matches the key in any spelling, and Norwegian is not false', () => {
      expect(open({ 'zh_tw.yml': 'zh-TW:\n  a: A' }, { locale: 'zh-TW' }).t.a()).to.equal('A')
      expect(open({ 'no.yml': 'no:\n  a: A' }, { locale: 'no' }).t.a()).to.equal('A')
    })

    it('leaves the key alone if it has siblings or holds text', () => {
      expect(open({ 'en.yml': 'en: English' }).t.en()).to.equal('English')
      expect(open({ 'en.yml': 'en:\n  a: A\nb: B' }).t.en.a()).to.equal('A')
    })

    it('goes by the key where the path names no locale', () => {
      const { catalog, t, warnings } = open({
        'en.yml': 'a: A',
        'models.yml': '# Models\n---\n"en": # English\n  user: User\n',
        'pager_ja.yml': 'ja:\n  next: 次',
        'config.yml': 'id:\n  length: 8',
        'names.yml': 'en:\n  name: English\nde:\n  name: Deutsch',
      })
      expect(catalog.availableLocales.map(String)).to.deep.equal(['en', 'ja'])
      expect([t.user(), catalog.i18n('ja').t.next()]).to.deep.equal(['User', '次'])
      expect([t.en.$translated, warnings]).to.deep.equal([false, []])
    })

    it('goes by the key where the path names two', () => {
      const files = { 'views/hr/de.yml': 'de:\n  a: Ä', 'views/hr/fr.yml': 'fr:\n  a: À' }
      const { catalog, t } = open(files, { locale: 'de' })
      expect([catalog.availableLocales.join(), t.a()]).to.deep.equal(['de,fr', 'Ä'])
    })

    it('warns of a file that holds several locales', () => {
      const text = 'en:\n  a: A\nde:\n  a: Ä'
      expect(codes(open({ 'en.yml': text }).warnings)).to.deep.equal(['ROOT_KEY_MISMATCH'])
      expect(open({ 'en/languages.yml': text }).warnings).to.deep.equal([])
    })

    it('warns of a copy of the English file that still says en', () => {
      const { warnings } = open({ 'de.yml': '# Deutsch\nen:\n  a: A' }, { locale: 'de' })
      expect(warnings[0]).to.include({ code: 'ROOT_KEY_MISMATCH', line: 2 })
    })
  })

  describe('with a pattern', () => {
    it('makes namespaces of the name and of the folders', () => {
      expectPlaces(
        {
          'foo.en.yml': 'en:foo',
          'my/app/foo.pt_BR.json': 'pt-BR:my.app.foo',
          'en.yml': undefined,
        },
        { pattern: '{namespace}.{locale}.{ext}' },
      )
      expectPlaces({ 'admin/en.yml': 'en:admin' }, { pattern: '{locale}.{ext}' })
    })

    it('needs both to agree where it has the locale twice', () => {
      expectPlaces(
        { 'en/content.en.yml': 'en:content', 'de/content.en.yml': undefined },
        { pattern: '{locale}/{namespace}.{locale}.yml' },
      )
    })

    it('needs both to agree where it has the namespace twice', () => {
      expectPlaces(
        {
          'shop/de/shop.yml': 'de:shop',
          'a/shop/de/Shop.yml': 'de:a.shop',
          'shop/de/cart.yml': undefined,
        },
        { pattern: '{namespace}/{locale}/{namespace}.yml' },
      )
    })

    it('gets through a deep path whose every folder looks like a locale', () => {
      const pattern = '{namespace}/{locale}/{namespace}.yml'
      expectPlaces({ [`${'de/'.repeat(200)}x.yml`]: undefined }, { pattern })
    })

    it('gets through many wildcards that nearly fit', () => {
      const name = 'a'.repeat(200)
      expectPlaces(
        { [`${name}.en.yml`]: undefined, [`${name}b.en.yml`]: 'en:' },
        { pattern: `${'*a'.repeat(20)}*b.{locale}.yml` },
      )
    })

    it('lets a namespace span folders', () => {
      expectPlaces(
        { 'en/gui/page.yml': 'en:gui.page', 'ui/de/it.yml': 'de:ui.it' },
        { pattern: '{locale}/{namespace}.{ext}' },
      )
    })

    it('finds the locale between any separators', () => {
      expectPlaces(
        {
          'messages_pt_BR.yml': 'pt-BR:',
          'other_en.yml': undefined,
          'messages_en.json': undefined,
        },
        { pattern: 'messages_{locale}.yml' },
      )
      expectPlaces(
        {
          'user_page_pt_BR.yml': 'pt-BR:user_page',
          'sign_up_de.yml': 'de:sign_up',
          'de/sign_in_de.yml': 'de:de.sign_in',
          'sign_up_pt_BR.yml': 'pt-BR:sign_up',
        },
        { pattern: '{namespace}_{locale}.yml' },
      )
      expectPlaces(
        { 'pt-BR-shop.yml': 'pt-BR:shop', 'de-account-page.yml': 'de:account-page' },
        { pattern: '{locale}-{namespace}.yml' },
      )
    })

    it('tries several in order, and knows the spellings of i18next', () => {
      expectPlaces(
        { 'en/translation.json': 'en:', 'en/common.json': 'en:common' },
        { pattern: ['{{lng}}/translation.json', '{{lng}}/{{ns}}.json'] },
      )
      expectPlaces({ 'en/a.yml': 'en:', 'en/b.json': 'en:' }, { pattern: '{locale}/*.{ext}' })
    })
  })

  describe('with links', () => {
    it('follows them, and passes over those that loop or lead nowhere', () => {
      const shared = folder({ 'common.yml': 'a: A' })
      const dir = join(folder({ 'i18n/de/x.yml': 'b: B', 'fr.yml': 'c: C' }), 'i18n')
      symlinkSync(shared, join(dir, 'en'))
      symlinkSync('de', join(dir, 'de-AT'))
      symlinkSync('..', join(dir, 'de/up'))
      symlinkSync('..', join(dir, 'parent'))
      symlinkSync('it.yml', join(dir, 'it.yml'))
      symlinkSync('gone', join(dir, 'es.yml'))
      const loader = new FileLoader(dir)
      expect(loader.available()).to.deep.equal(['de', 'de-AT', 'en'])
      expect(JSON.stringify(loader.load('de'))).to.equal('{"x":{"b":"B"}}')
      expect(loader.load('en').common.a).to.equal('A')
    })

    it('refuses links that multiply without end', () => {
      const levels = Array.from({ length: 30 }, (_, level) => [`${level}/x.txt`, ''])
      const dir = folder(Object.fromEntries(levels))
      for (let level = 0; level < 29; level++) {
        for (const link of 'ab') symlinkSync(`../${level + 1}`, join(dir, `${level}/${link}`))
      }
      expect(failure(() => new FileLoader(dir).available()).code).to.equal('TOO_MANY_LINKS')
    })

    it('reads each file of a Kubernetes volume once', () => {
      const dir = folder({ '..2024_01_01/en.yml': 'a: A' })
      symlinkSync('..2024_01_01', join(dir, '..data'))
      symlinkSync('..data/en.yml', join(dir, 'en.yml'))
      const tree = new FileLoader(dir, { pattern: '{locale}.yml' }).load('en')
      expect({ ...tree }).to.deep.equal({ a: 'A' })
    })
  })

  describe('with several files for a locale', () => {
    it('merges their branches, and warns with both places where they differ', () => {
      const { t, dir, warnings } = open({
        'a.en.yml': 'en:\n  user:\n    same: S\n    name: First\n    kept: K',
        'en/user.json': '{\n"same": "S", "kept": null,\n"name": "Second",\n"own": "O"}',
      })
      expect(t.user.$data()).to.deep.equal({ same: 'S', name: 'Second', kept: 'K', own: 'O' })
      expect(codes(warnings)).to.deep.equal(['DUPLICATE_KEY'])
      expect(warnings[0]).to.include({ file: join(dir, 'en/user.json'), line: 3 })
      expect(warnings[0].message)
        .to.include('"user.name"')
        .and.include(`${join(dir, 'a.en.yml')}:4`)
    })

    it('does not add to an anchor through one of its aliases', () => {
      const { t } = open({ 'a.en.yml': 'x: &x\n  a: A\ny: *x', 'b.en.yml': 'y:\n  b: B' })
      expect([t.x.$keys, t.y.$keys]).to.deep.equal([['a'], ['a', 'b']])
    })
  })
})

describe('new FileLoader', () => {
  it('takes a path, a file URL or its string', () => {
    const dir = join(folder(), 'my i18n')
    mkdirSync(dir)
    writeFileSync(join(dir, 'en.yml'), 'a: A')
    for (const place of [dir, relative('.', dir), pathToFileURL(dir), pathToFileURL(dir).href]) {
      expect(new FileLoader(place).available()).to.deep.equal(['en'])
    }
  })

  it('names a folder that is missing, or is a file', () => {
    const dir = folder({ 'en.yml': '' })
    const missing = join(dir, 'nope')
    expect(failure(() => new FileLoader(missing))).to.include({
      code: 'FOLDER_NOT_FOUND',
      file: missing,
    })
    expect(failure(() => new FileLoader(join(dir, 'en.yml'))).code).to.equal('NOT_A_FOLDER')
  })

  it('speaks of the working directory only for a relative path', () => {
    const missing = join(folder({}), 'nope')
    const places = [relative('.', missing), missing, pathToFileURL(missing).href]
    const messages = places.map((place) => failure(() => new FileLoader(place)).message)
    expect(messages.map((text) => text.includes('working directory'))).to.eql([true, false, false])
  })

  it('refuses what is no path', () => {
    for (const place of [undefined, '', 5, new URL('http://localhost/i18n')]) {
      expect(failure(() => new FileLoader(place)).code).to.equal('INVALID_OPTION')
    }
  })

  const badOptions = [
    ['{locale}.yml', /as an object/],
    [{ patern: '{locale}.yml' }, /no option "patern"/],
    [{ pattern: /x/ }, /must be a string/],
    [{ pattern: '{namespace}.yml' }, /must have \{locale\}/],
    [{ pattern: '{lang}.yml' }, /has \{lang\}/],
    [{ pattern: '{locale}.xml' }, /known extension/],
    [{ pattern: '../{locale}.yml' }, /inside the folder/],
    [{ formats: ['xml'] }, /must be an object/],
    [{ formats: { xml: 'parse' } }, /not a function/],
    [{ formats: { '*.xml': () => ({}) } }, /not a file extension/],
  ]
  for (const [options, cause] of badOptions) {
    it(`refuses an option with ${cause}`, () => {
      const error = failure(() => new FileLoader(folder(), options))
      expect(error.code).to.equal('INVALID_OPTION')
      expect(error.message).to.match(cause)
    })
  }
})
