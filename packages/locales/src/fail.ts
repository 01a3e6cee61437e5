/** Throws an error with the name and `code` of a T18nError, whose class the client does without. */
export function fail(code: string, message: string, options?: ErrorOptions): never {
  throw Object.assign(Error(message, options), { name: 'T18nError', code })
}

/** Says what to pass to `fromBundle`. */
export function lacks(feature: string): never {
  return fail('MISSING_FEATURE', `Pass { ${feature} } from 't18n/client/extras'`)
}
