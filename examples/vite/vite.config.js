import { t18n } from 't18n/vite'

export default {
  plugins: [t18n('./i18n', { regional: true })],
  preview: {
    // Compiled translations need no eval and nothing inline.
    headers: { 'Content-Security-Policy': "default-src 'self'" },
  },
}
