import type { LocalizeOptions } from '../options.js'

/** Whether any option is not one of those that `l` adds to Intl's. */
export function hasIntlOptions(options: LocalizeOptions | undefined): boolean {
  const { timeZone, now, time, seconds, year, ...others } = options ?? {}
  return typeof year === 'string' || Object.values(others).some((value) => value !== undefined)
}

/** Whether the options say what a date shows. A number is then a timestamp. */
export function hasDateFields(options: LocalizeOptions | undefined): boolean {
  const { dateStyle, timeStyle, era, year, month, day, weekday, ...clock } = options ?? {}
  const hasDay = dateStyle || era || typeof year === 'string' || month || day || weekday
  return !!(hasDay || timeStyle || clock.hour || clock.minute || clock.second || clock.timeZoneName)
}
