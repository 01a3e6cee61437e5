/**
 * For each widely read language, some of those whose readers CLDR's language matching sends to it.
 * Ukrainian is left out on purpose.
 */
const READERS = {
  ru: 'be kk ky tg tt uz',
  es: 'ay ca eu gl gn qu',
  fr: 'br co ht oc',
  de: 'gsw lb rm',
  nl: 'fy',
  id: 'jv su',
  da: 'fo',
  cs: 'sk',
  sk: 'cs',
}

export function builtInSecondLanguages(code: string): string[] {
  return Object.entries(READERS).flatMap(([second, readers]) =>
    readers.split(' ').includes(code) ? second : [],
  )
}

/** Every language that the table gives a second one. */
export function languagesWithSeconds(): string[] {
  return Object.values(READERS).flatMap((readers) => readers.split(' '))
}
