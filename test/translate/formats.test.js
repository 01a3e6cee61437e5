import { expect } from 'chai'
import { po } from '../files/support.js'
import { checkFormat } from './matrix.js'
import { shout, withEngine } from './support.js'

// The system tests have each format with each syntax.
describe('t18n translate, into languages with one, four and six plural forms', () => {
  it('writes JSON in the syntax i18next', () => checkFormat('JSON', 'i18next'))

  it("keeps gettext's placeholders and flags, and starts from a template", async () => {
    const entries =
      '#, c-format\nmsgid "%s has %d file"\nmsgid_plural "%s has %d files"\nmsgstr[0] ""\nmsgstr[1] ""\n\n' +
      '#, c-format\nmsgctxt "menu"\nmsgid "%s of %s, 100%%"\nmsgstr ""\n'
    const swap = (text) => shout(text).replace(/(<x id="1"\/>)( OF )(<x id="2"\/>)/, '$3$2$1')
    const work = withEngine({ 'i18n/en.pot': po(entries) }, {}, swap)
    expect((await work.translate('-l', 'pl')).status).to.equal(0)
    expect(work.sent()).to.include.members(['<x id="1"/> has 2 files', '<x id="1"/> has 5 files'])
    expect(work.read('i18n/pl.po'))
      .to.include('msgstr[2] "%s HAS %d FILES"')
      .and.include('msgstr "%2$s OF %1$s, 100%%"')
  })
})
