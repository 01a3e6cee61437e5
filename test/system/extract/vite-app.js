// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are code
// A shop that has never heard of translation, in three people's styles.
export const VITE_APP = {
  'package.json': JSON.stringify({
    private: true,
    type: 'module',
    dependencies: { react: '*', 'react-dom': '*', vite: '*' },
  }),
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      noUnusedLocals: true,
      jsx: 'react-jsx',
      module: 'esnext',
      target: 'es2022',
      moduleResolution: 'bundler',
    },
    include: ['src'],
  }),
  'vite.config.js': 'export default { plugins: [] }\n',
  'index.html': '<div id="root"></div><script type="module" src="/src/main.tsx"></script>',
  'src/main.tsx': `import { createRoot } from 'react-dom/client'
import App from './App'

createRoot(document.getElementById('root')!).render(<App />)
`,
  'src/data.ts': `export type Status = 'Open' | 'Sold out'

export const NAV = [
  { href: '/', label: 'Home' },
  {
    href: '/help',
    label: "Help & FAQ",
  },
] as const

export const STATUS_LABELS: Record<Status, string> = { Open: 'On sale', 'Sold out': 'All gone' }

export const BANNER = 'Free shipping this week'
export const QUERY = 'SELECT name FROM tickets ORDER BY price'

export function couponError(code: string) {
  if (code.length < 4) return 'Coupon ' + code + ' is too short.'
  console.log('Checking the coupon now')
  return \`We do not know "\${code}".\`
}
`,
  'src/App.tsx': `\uFEFFimport React, { useEffect, useState } from "react";
import Cart from "./Cart";
import { BANNER, couponError, NAV, STATUS_LABELS } from "./data";

const HEADINGS = ["Route", "Seats left"];

class Footer extends React.Component<{ year: number }> {
\trender() {
\t\treturn <footer>&copy; {this.props.year} Night trains.&nbsp;All rights   reserved</footer>;
\t}
}

export default function App() {
\tconst [error, setError] = useState<string | null>(null);
\tconst [n, setN] = useState(1);
\tuseEffect(() => {
\t\tdocument.title = "Tickets for tonight";
\t}, []);
\tif (n > 5) return <p>Too many</p>;
\treturn (
\t\t<main className="flex gap-2" style={{ fontFamily: "Helvetica Neue" }}>
\t\t\t<nav aria-label="Main menu">{NAV.map((t) => <a key={t.href} href={t.href} title={\`Go to \${t.label}\`}>{t.label}</a>)}</nav>
\t\t\t<aside>{BANNER}</aside>
\t\t\t{HEADINGS.map((heading) => <h2 key={heading}>{heading}</h2>)}
\t\t\t<p>{STATUS_LABELS["Sold out"]}</p>
\t\t\t<Cart user={{ name: "Ann" }} n={n} />
\t\t\t<button id="more" onClick={() => setN(n + 1)}>
\t\t\t\t<svg /> Add one
\t\t\t</button>
\t\t\t<button id="coupon" onClick={() => setError(couponError("42"))}>{error ? "Try again" : "Use a coupon"}</button>
\t\t\t{error && <p role="alert">{error}</p>}
\t\t\t<select defaultValue="w"><option value="w">Window</option><option>Aisle</option></select>
\t\t\t<Footer year={2024} />
\t\t</main>
\t);
}
`.replaceAll('\n', '\r\n'),
  'src/Cart.tsx': `import type { ReactNode } from 'react'

const Badge = ({ children }: { children: string }) => <mark>{children.trim()}</mark>

interface Props { user: { name: string; nick?: string }; n: number; extra?: ReactNode; hint?: string }

const Cart = ({ user, n, extra, hint = 'Prices include tax' }: Props) => (
    <section>
        <p title="Your cart">Hi {user.name}, you have {n} item{n === 1 ? '' : 's'}. <a href="/pay">Pay now</a></p>
        <p>
            Save 20% with{' '}
            <Badge>our &#123;club&#125;</Badge>, it's
            free{user.nick}! {extra} Run <code>npm start</code> to begin.
        </p>
        <input placeholder='Search…' name="Query" />
        <small>{hint}</small>
        <span translate="no">Nachtzug</span>
    </section>
)

export default Cart
`,
}
