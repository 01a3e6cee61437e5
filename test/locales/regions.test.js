import { expect } from 'chai'
import { getLocale } from 't18n/locales'

const PAIRS = `en-GB en-AU en-CA en-IN en-IE en-NZ en-ZA en-SG en-NG en-DE en-JP es-MX es-ES es-AR
  es-CO es-CL es-US es-PE es-419 pt-BR pt-PT pt-AO fr-CA fr-CH fr-BE fr-MA de-DE de-AT de-CH it-IT
  it-CH nl-NL nl-BE ar-EG ar-SA ar-MA zh-CN zh-TW zh-HK ru-RU ru-UA sv-SE sv-FI bn-BD bn-IN hi-IN
  ja-JP ko-KR fa-IR ms-BN en-US fr-FR th-TH`.split(/\s+/)

/** R18n's conventions, which dates.test.js holds. */
const OWN = { 'en-US': ['standard'], 'fr-FR': ['full'], 'th-TH': ['full'] }

const day = { year: 'numeric', month: '2-digit', day: '2-digit' }
const FORMATS = {
  date: day,
  standard: { ...day, hour: 'numeric', minute: 'numeric' },
  full: { dateStyle: 'long', timeStyle: 'short' },
  time: { timeStyle: 'short' },
  short: { dateStyle: 'short' },
  medium: { dateStyle: 'medium' },
  long: { dateStyle: 'long' },
}

describe('a language in a region', () => {
  it('writes numbers as Intl does', () => {
    for (const code of PAIRS) {
      for (const options of [
        undefined,
        { style: 'percent' },
        { style: 'currency', currency: 'USD' },
      ]) {
        const intl = new Intl.NumberFormat(code, options)
        for (const value of [0.5, 1234, 12345.5, -123456789.25]) {
          expect(getLocale(code).localize(value, options), code).to.equal(
            intl.format(value).replace('-', '−'),
          )
        }
      }
    }
  })

  it('writes dates as Intl does', () => {
    const timeZone = 'America/Mexico_City'
    for (const code of PAIRS) {
      for (const [format, options] of Object.entries(FORMATS)) {
        if (OWN[code]?.includes(format)) continue
        const intl = new Intl.DateTimeFormat(code, { ...options, timeZone })
        for (const date of [new Date('2024-03-04T15:05Z'), new Date('2025-12-01T05:45Z')]) {
          expect(
            getLocale(code).localize(date, format, { timeZone }),
            `${code} ${format}`,
          ).to.equal(intl.format(date).replaceAll('\u202f', ' '))
        }
      }
    }
    expect(getLocale('en-GB').localize('2024-03-04')).to.equal('04/03/2024')
  })
})
