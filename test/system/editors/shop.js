// The project in which the real editors are tried.
import { run } from '../../support/commands.js'
import { installedProject } from '../../support/package.js'

export const FILES = {
  't18n.config.js':
    "console.log('A config may print.')\nexport default { dir: 'i18n', src: 'src' }\n",
  'tsconfig.json': JSON.stringify({
    compilerOptions: { module: 'nodenext', strict: true, noEmit: true, skipLibCheck: true },
    include: ['src'],
  }),
  'i18n/en.yml': `cart:
  title: Your cart
  # Shown above the list.
  items: !!pl
    one: One item
    other: "%{count} items"
  total: "Total: %{sum}"
`,
  'i18n/de.yml': `cart:
  title: Dein Warenkorb
  items: !!pl
    one: Ein Artikel
    other: "%{count} Artikel"
  total: "Summe: %{sum}"
`,
  'i18n/fr.yml': `cart:
  title: Votre panier
  items: !!pl
    one: "%{count} article"
    many: "%{count} d’articles"
    other: "%{count} articles"
  total: "Montant : %{sum}"
`,
  'src/cart.ts': `import { t } from 't18n'

export function summary(count: number, sum: string) {
  return [
    t.cart.title(),
    t('cart.items', count),
    t.cart.total({ sum }),
  ]
}
`,
}

/** With the packed package installed, and its types written. */
export function shop(files = {}) {
  const dir = installedProject({ ...FILES, ...files })
  run(dir, 'npx', ['t18n', 'types', '--out', 'src/t18n.d.ts'])
  return dir
}
