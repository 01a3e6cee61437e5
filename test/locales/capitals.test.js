import { expect } from 'chai'
import { getLocale } from 't18n/locales'
import { importSource } from './support.js'

const { titleCase } = await importSource("export * from './text/title-case.js'")

describe('titleCase', () => {
  it('follows the rules of the language', () => {
    const rows = [
      ['en', "it's a WELL-known 3rd ﬁsh", "It's A Well-Known 3rd Fish"],
      ['en', 'ijsland', 'Ijsland'],
      ['nl-BE', 'ijsland IJSSEL iets', 'IJsland IJssel Iets'],
      ['el', 'άλφα ΩΣ', 'Άλφα Ως'],
      ['el', 'α\u0301λφα', 'Α\u0301λφα'],
      ['ka', 'საქართველო', 'საქართველო'],
      ['tr', 'istanbul IRMAK İZMİR', 'İstanbul Irmak İzmir'],
      ['not a code', 'a b', 'A B'],
    ]
    for (const [code, text, title] of rows) expect(titleCase(text, code)).to.equal(title)
  })
})

describe('a Greek month', () => {
  it('is in the nominative alone, and in the genitive in a date', () => {
    const l = (format) => getLocale('el').localize('2024-03-04', format)
    expect(['%OB %Y', 'month', '%-d %B'].map(l)).to.eql(['Μάρτιος 2024', 'Μάρτιος', '4 Μαρτίου'])
  })
})
