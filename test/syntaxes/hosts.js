import { Catalog } from 't18n'
import * as extras from 't18n/client/extras'
import { clientOf } from '../client/support.js'
import { browser, compiledLoader } from '../compile/support/browser-runtime.js'

const onWarning = () => {}

/** Each way to run a catalog, as a function that gives `t`. It is told what a user would tell it. */
export const HOSTS = {
  'on a server': (places, options, reader = 'en') =>
    new Catalog(places, { onWarning, ...options }).i18n(reader).t,

  async compiled(places, { onMissing, timeZone, ...options }, reader = 'en') {
    const loader = await compiledLoader(places, options)
    return (await new browser.Catalog(loader, { onMissing, timeZone, onWarning }).load(reader)).t
  },

  'in the client'(places, { onMissing, ...options }, reader = 'en') {
    const bundle = new Catalog(places, { onWarning, ...options }).i18n(reader).bundle()
    return clientOf(bundle, { ...extras, onMissing }).t
  },
}
