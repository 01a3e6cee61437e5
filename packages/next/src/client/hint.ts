import type { ClientOptions } from '@t18n/core/client/types.js'

const hinted = new Set<string>()

/** For development. Most misses in a Client Component are of keys that the server has not sent. */
export const withHint = (options: ClientOptions): ClientOptions => ({
  ...options,
  onMissing(missing) {
    const { kind, path } = missing
    if (kind === 'translation' && !hinted.has(path)) {
      hinted.add(path)
      const [branch] = path.split('.')
      console.warn(
        `t18n: this Client Component has no "${path}". If the catalog has it, add '${branch}' to the prop "messages" of an I18nProvider above it.`,
      )
    }
    return options.onMissing?.(missing)
  },
})
