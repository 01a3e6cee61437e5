// A React application with a catalog, as `t18n check --src` and an editor see it.
import t18n from '../libraries/t18n.js'
import { argumentsOf } from './catalog.js'
import { write } from './files.js'

/** Of every ten files, eight are components that show messages, one is a hook and one has helpers. */
const GROUP = 10
const COMPONENTS = 8

const SHARED = {
  'src/ui/Button.tsx': `import type { ReactNode } from 'react'

export function Button({ onClick, children }: { onClick(): void; children: ReactNode }) {
  return <button type="button" className="button" onClick={onClick}>{children}</button>
}
`,
  'src/ui/Card.tsx': `import type { ReactNode } from 'react'

export function Card({ title, children }: { title: string; children: ReactNode }) {
  return <section className="card"><h2>{title}</h2>{children}</section>
}
`,
  'src/ui/index.ts': "export { Button } from './Button'\nexport { Card } from './Card'\n",
}

const helpers =
  () => `export interface Row { id: number; name: string; place: string; price: number }

export function total(rows: Row[]): number {
  return rows.reduce((sum, row) => sum + row.price, 0)
}

export function matching(rows: Row[], query: string): Row[] {
  const words = query.toLowerCase().split(' ')
  return rows.filter(({ name }) => words.every((word) => name.toLowerCase().includes(word)))
}
`

const hook = (group) => `import { useEffect, useState } from 'react'
import type { Row } from './helpers'

export function useRows${group}(page: number) {
  const [rows, setRows] = useState<Row[]>([])
  useEffect(() => {
    const controller = new AbortController()
    fetch(\`/api/feature${group}?page=\${page}\`, { signal: controller.signal })
      .then((response) => response.json())
      .then(setRows)
    return () => controller.abort()
  }, [page])
  return rows
}
`

function call(message) {
  const values = {
    name: 'name: user.name',
    place: 'place: user.place',
    count: 'count: rows.length',
  }
  const given = argumentsOf(message).map((name) => values[name])
  return `t.${message.key}(${given.length ? `{ ${given.join(', ')} }` : ''})`
}

/** Each but the last of a group shows the next. */
function component(group, index, [title, ...messages]) {
  const name = (at) => `View${group}x${at}`
  const child = index + 1 < COMPONENTS && name(index + 1)
  return `import { useState } from 'react'
import { useI18n } from 't18n/react'
import { Button, Card } from '@/ui'
import { matching, total } from './helpers'
import { useRows${group} } from './useRows'
${child ? `import { ${child} } from './View${index + 1}'\n` : ''}
export function ${name(index)}({ user }: { user: { name: string; place: string } }) {
  const { t, l } = useI18n()
  const [page, setPage] = useState(1)
  const [query, setQuery] = useState('')
  const rows = matching(useRows${group}(page), query)
  return (
    <Card title={${call(title)}}>
      <input type="search" value={query} onChange={(event) => setQuery(event.target.value)} />
${messages.map((message) => `      <p className="line">{${call(message)}}</p>`).join('\n')}
      <ul>
        {rows.map((row) => <li key={row.id}>{row.name} {l(row.price)}</li>)}
      </ul>
      <Button onClick={() => setPage(page + 1)}>{l(total(rows))}</Button>
      ${child ? `<${child} user={user} />` : ''}
    </Card>
  )
}
`
}

/** Writes the catalog, and a source file for every five messages. One message in 100 is unused. */
export async function writeProject(folder, messages) {
  await t18n.build(folder, messages)
  write(folder, 'package.json', { type: 'module', dependencies: { react: '19', t18n: '*' } })
  write(folder, 'tsconfig.json', { compilerOptions: { paths: { '@/*': ['./src/*'] } } })
  for (const [name, code] of Object.entries(SHARED)) write(folder, name, code)
  const used = messages.filter((_, index) => index % 100 !== 99)
  const groups = messages.length / 5 / GROUP
  const edge = (at) => Math.round((at * used.length) / (groups * COMPONENTS))
  for (let group = 0; group < groups; group++) {
    write(folder, `src/feature${group}/helpers.ts`, helpers())
    write(folder, `src/feature${group}/useRows.ts`, hook(group))
    for (let index = 0; index < COMPONENTS; index++) {
      const at = group * COMPONENTS + index
      const code = component(group, index, used.slice(edge(at), edge(at + 1)))
      write(folder, `src/feature${group}/View${index}.tsx`, code)
    }
  }
}
