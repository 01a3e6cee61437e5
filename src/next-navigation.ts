export { Link, type LinkProps, useLocalePath, usePathname } from '@t18n/next/client/navigation.js'
export { type Router, useRouter } from '@t18n/next/client/router.js'
