export { Link, type LinkProps, useLocalePath, usePathname } from '@t18n/next/client/navigation.js'
