// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are code
// A site with Server and Client Components, and no translation.
import { SCAFFOLD } from '../next/scaffold.js'

export const NEXT_APP = {
  'package.json': JSON.stringify({ private: true, dependencies: { next: '*', react: '*' } }),
  'tsconfig.json': SCAFFOLD['tsconfig.json'],
  'next.config.ts': 'export default {}\n',
  'app/layout.tsx': `import type { Metadata } from "next";
import Link from "next/link";

export const metadata: Metadata = {
  title: { default: "Night trains", template: "%s" },
  description: "Sleep your way across Europe.",
};

export default function RootLayout({ children }: { children: React.ReactNode }) {
  return (
    <html lang="en">
      <body>
        <header><Link href="/" prefetch={false}>Back home</Link></header>
        {children}
      </body>
    </html>
  );
}
`,
  'app/page.tsx': `import Link from "next/link";
import { Booking } from "@/components/booking";
import { order } from "@/components/order";
import { Price } from "@/components/price";

// What we promise.
const features = [
  { id: "bed", title: "A real bed", description: "Sheets & pillows included." },
  { id: "city", title: "City to city", description: "No airport, no queue." },
];

const Rules = ({ year }: { year?: number }) => (
  <p>
    Read the <Link href="/" prefetch={false}>rules of {year}</Link> first.
  </p>
);

export default function Home() {
  async function book(seats: number) {
    "use server";
    const { error } = order.safeParse({ seats });
    const warning = error?.issues[0].message;
    return { warning, message: seats === 1 ? "One berth is yours" : \`\${seats} berths are yours\` };
  }
  return (
    <main>
      <h1>Welcome aboard</h1>
      {features.map((t) => <p key={t.id} title={t.description}>{t.title}</p>)}
      <Rules year={2031} />
      <Price />
      <Booking book={book} label="Book now" />
    </main>
  );
}
`,
  'components/price.tsx': `export function Price() {
  return <i>Best price</i>
}
`,
  'components/order.ts': `import { z } from 'zod'

export const order = z.object({ seats: z.number().max(1, 'Groups must call ahead') })
export type Order = z.infer<typeof order>
`,
  'components/classes.ts': `export const classes = [
  { id: 1, label: 'First class' },
  { id: 2, label: 'Second class' },
]
`,
  'components/seats.tsx': `export const Seats = ({ n }: { n: number }) => <p>You chose <b>{n}</b> seat{n > 1 && 's'}.</p>
`,
  'components/booking.tsx': `'use client'
import { useCallback, useState } from 'react'
import { classes } from './classes'
import { order } from './order'
import { Price } from './price'
import { Seats } from './seats'

export function Booking({ book, label }: { book(n: number): Promise<{ message: string; warning?: string }>; label: string }) {
  const [n, setN] = useState(1)
  const [notice, setNotice] = useState('')
  const [answer, setAnswer] = useState<string>()
  const { error } = order.safeParse({ seats: n })
  const submit = useCallback(async () => {
    setNotice('Please wait…')
    const { message, warning } = await book(n)
    setAnswer(warning)
    setNotice(\`Done: \${message}\`)
  }, [book, n])
  return (
    <div>
      <ul>{classes.map(({ id, label }) => <li key={id}>{label}</li>)}</ul>
      <Seats n={n} /> <Price />
      <button id="more" aria-label="One more" onClick={() => setN(n + 1)}>+</button>
      <button id="book" onClick={submit}>{label}</button>
      <small>{error?.issues[0].message}</small> <small>{answer}</small>
      {notice.length > 16 && <output>{notice}</output>}
    </div>
  )
}
`,
}
