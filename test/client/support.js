import { fromBundle } from 't18n/client'
import * as extras from 't18n/client/extras'

/** A client of a bundle that has crossed the wire. */
export function clientOf(bundle, options = extras) {
  return fromBundle(JSON.parse(JSON.stringify(bundle)), options)
}

/** What a call gives, or the code of what it throws. */
export function outcome(work) {
  try {
    return work()
  } catch (error) {
    if (error.name !== 'T18nError') throw error
    return error.code
  }
}
