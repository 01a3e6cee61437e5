import { normalizeLocale } from '@t18n/locales'

/** `C` and `POSIX` name no language. */
function fromPosix(name: string): string | undefined {
  return /^(c|posix)\b/i.test(name.trim()) ? undefined : normalizeLocale(name.trim())
}

/** The user's locales, by priority: from LANGUAGE, LC_ALL, LC_MESSAGES and LANG, or else `Intl`. */
export function systemLocales(): string[] {
  const { LANGUAGE = '', LC_ALL = '', LC_MESSAGES = '', LANG = '' } = process.env
  const codes = [...LANGUAGE.split(':'), LC_ALL, LC_MESSAGES, LANG].flatMap(
    (name) => fromPosix(name) ?? [],
  )
  if (codes.length) return [...new Set(codes)]
  const { locale } = new Intl.DateTimeFormat().resolvedOptions()
  // Intl may call the C locale undetermined, but its messages are English.
  return [locale === 'und' ? 'en' : locale]
}
