// The programs that the tests of the packed package install, bundle and type-check.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { blocksOf, root, withAssertions } from '../../support/examples.js'

const readme = blocksOf(readFileSync(join(root, 'README.md'), 'utf8'))
const readmeCatalog = readme.find(({ file }) => file?.startsWith('i18n/'))
const readmeProgram = readme.find(({ language, file }) => language === 'js' && !file)

export const README_CATALOG = { [readmeCatalog.file]: readmeCatalog.code }

/** Throws unless each result is the one that the README shows. */
export const README_PROGRAM = withAssertions(readmeProgram.code)

export const CATALOGS = {
  'i18n/en.yml': `
user:
  edit: Edit user
  name: User name is %1
  count: !!pl
    0: There are no users
    1: There is 1 user
    n: There are %1 users
signup: !!gender { male: He signed up, female: She signed up, other: They signed up }
hi: !!markdown Hi, **%1**!
greater: !!escape 1 < 2 is true
old: !!textile _Old_
`,
  'site/en.yml': 'count: !!pl { 1: A user, n: "%1 users" }',
  'site/ru.json':
    '{ "count_one": "{{count}} пользователь", "count_many": "{{count}} пользователей" }',
  'site/pl.po': 'msgid "count"\nmsgstr "Użytkownicy: %d"\n',
}

/** Needs `I18n` in scope. It uses every format and markup engine, and prints EXPECTED. */
export const PROGRAM = `
const { t, l } = new I18n(['ru', 'en'], './i18n')
const texts = [
  t.user.edit(), \`\${t.user.edit}\`, t.user.name('John'), t.user.count(5), t.signup({ gender: 'female' }),
  t.hi('<Ann>'), t.greater(), t('user.name', 'John'), t.not.exists.$or('default'), t.old(),
  l(new Date(Date.UTC(2011, 11, 1, 12)), 'full', { timeZone: 'UTC' }),
  new I18n('ru', './site').t.count(5), new I18n('pl', './site').t.count(5),
]
console.log(JSON.stringify(texts))
`

export const EXPECTED = [
  'Edit user',
  'Edit user',
  'User name is John',
  'There are 5 users',
  'She signed up',
  '<p>Hi, <strong>&lt;Ann&gt;</strong>!</p>',
  '1 &lt; 2 is true',
  'User name is John',
  'default',
  '<p><em>Old</em></p>',
  '1st of December, 2011 12:00',
  '5 пользователей',
  'Użytkownicy: 5',
]

export const SERVER = `
import express from 'express'
import { i18nMiddleware } from 't18n/express'
const app = express()
app.use(i18nMiddleware('./site'))
app.get('/', (req, res) => void res.send(req.t.count(5)))
const server = app.listen(0, '127.0.0.1', async () => {
  const { port } = Object(server.address())
  for (const language of ['ru-RU,en;q=0.5', 'de', 'pl']) {
    const response = await fetch('http://127.0.0.1:' + port, { headers: { 'accept-language': language } })
    console.log(await response.text())
  }
  server.close()
})
`

/** Prints "shared" if `import` and `require` reach one set of filters and one ambient `t`. */
export const SHARING = {
  'sharing.mjs': `
import { Filters, I18n, MemoryLoader, setI18n } from 't18n'
import required from './required.cjs'
Filters.addPipe('lower_case', (text) => text.toLowerCase())
const loader = new MemoryLoader({ en: { word: '%{text|lower_case}' } })
setI18n(new required.runtime.I18n('en', loader))
console.log(required.main.I18n === I18n && required.main.t.word({ text: 'SHARED' }))
`,
  'required.cjs': "module.exports = { main: require('t18n'), runtime: require('t18n/runtime') }",
}
