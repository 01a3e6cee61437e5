import { expect } from 'chai'
import { open, po, refusal } from './support.js'

const SAMPLES = {
  'en.yml': '# Note\nbye: "Tschüß €"\ntext: |-\n  one\n  two\n',
  'en.json': '{\n  "bye": "Tschüß €",\n  "text": "one\\ntwo"\n}\n',
  'en.po': po('msgid "bye"\nmsgstr "Tschüß €"\n\nmsgid "text"\nmsgstr "one\\n"\n"two"'),
}

const utf16 = (text) => Buffer.from(text, 'utf16le')
const windows1252 = (text) => Buffer.from(text.replace('€', '\x80'), 'latin1')

const WAYS = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-16LE': (text) => utf16(`\uFEFF${text}`),
  'UTF-16BE': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16LE without a mark': utf16,
  'UTF-16BE without a mark': (text) => utf16(text).swap16(),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'trailing spaces and tabs': (text) => text.replace(/(["{,])\n/g, '$1 \t\n'),
  'no last line end': (text) => text.trimEnd(),
}

describe('files as people save them', () => {
  for (const [name, text] of Object.entries(SAMPLES)) {
    for (const [way, save] of Object.entries(WAYS)) {
      it(`reads ${name} with ${way}`, () => {
        const { t, warnings } = open({ [name.toUpperCase()]: save(text) })
        expect([t.bye(), t.text(), warnings]).to.deep.equal(['Tschüß €', 'one\ntwo', []])
      })
    }

    it(`names the encoding and the line for ${name} in a legacy code page`, () => {
      const error = refusal(name, windows1252(text))
      const line = text.split('\n').findIndex((each) => each.includes('ü')) + 1
      expect(error).to.include({ code: 'INVALID_ENCODING', line })
      expect(error.message).to.match(/encoding.*code page.*Save it as UTF-8/)
    })
  }

  it('names the encoding for UTF-32, binary files and UTF-16 that is cut short', () => {
    const utf32 = Buffer.from(Uint32Array.from('\uFEFFa: A', (char) => char.charCodeAt(0)).buffer)
    for (const bytes of [utf32, Buffer.from('a: A\0\0'), utf16('\uFEFFa: A').subarray(0, -1)]) {
      expect(refusal('en.yml', bytes).code).to.equal('INVALID_ENCODING')
    }
  })

  describe('in the charset that a PO file declares', () => {
    const saved = (charset, bytes) =>
      Buffer.from(po(`msgid "a"\nmsgstr "${bytes}"`, { charset }), 'latin1')

    for (const [charset, bytes, text] of [
      ['ISO-8859-1', '\xfc', 'ü'],
      ['windows-1252', '\x80\x93', '€“'],
      ['CP1251', '\xc4\xe0', 'Да'],
      ['KOI8-R', '\xe4\xc1', 'Да'],
      // The second byte is a backslash.
      ['CP932', '\x95\x5c', '表'],
      // The first two syllables are not in EUC-KR, but Windows writes them under either name.
      ['CP949', '\x8c\x63\xc1\x64\xb9\xe6', '똠햏방'],
      ['EUC-KR', '\x8c\x63\xb9\xe6', '똠방'],
    ]) {
      it(`reads ${charset}`, () =>
        expect(open({ 'en.po': saved(charset, bytes) }).t.a()).to.equal(text))
    }

    it('reads a file that was converted to UTF-8 and kept its header', () => {
      expect(open({ 'en.po': saved('ISO-8859-1', '\xc3\xbc') }).t.a()).to.equal('ü')
    })

    it('names a charset that it does not know', () => {
      expect(refusal('en.po', saved('VISCII', '\xfc')).message).to.include(
        'viscii is not supported',
      )
    })
  })
})
