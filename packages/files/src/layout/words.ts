const words = (list: string): ReadonlySet<string> => new Set(list.split(' '))

/** Most runs of three letters are some language's code. As a file's name, these are a topic. */
export const THREE_LETTER_WORDS = words(
  'ads all api app art bak bar bot box car cat cfg cli cmd cms com crm css csv def dev doc env err ext ' +
    'faq foo geo git gui hub img ios job key lib log map max mfa mod msg nav net new old org otp out ' +
    'pay pdf pos pro pwa raw ref res rss run sdk seo set sms sql src sso std sys tab tag tax tip tmp ' +
    'top tos tpl txt url use val var vat web win www xml yml zip',
)

/** Codes that are also words in names such as `how-to.yml`, or root keys such as `id`. */
export const TWO_LETTER_WORDS = words('am an as be hi hr id in is it my no or os so to ts')
