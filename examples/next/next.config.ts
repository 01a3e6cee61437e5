import { withT18n } from 't18n/next/config'

export default withT18n(
  { output: 'standalone' },
  {
    // en-GB has no file: it gets the text of en.yml, with British dates and numbers.
    locales: ['en', 'en-GB', 'pl', 'ar'],
    timeZone: 'Atlantic/Canary',
    // The folders and the links keep the path on the left.
    paths: {
      '/sky': { pl: '/niebo', ar: '/السماء' },
      '/sky/[planet]': { pl: '/niebo/[planet]', ar: '/السماء/[planet]' },
    },
  },
)
