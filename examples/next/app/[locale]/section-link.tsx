'use client'

import type { ReactNode } from 'react'
import { Link, usePathname } from 't18n/next/navigation'

/** `usePathname` gives `/sky` in every language, so the comparison needs no translation. */
export function SectionLink({ href, children }: { href: string; children: ReactNode }) {
  const isOpen = `${usePathname()}/`.startsWith(`${href}/`)
  return (
    <Link href={href} className="section" aria-current={isOpen || undefined}>
      {children}
    </Link>
  )
}
