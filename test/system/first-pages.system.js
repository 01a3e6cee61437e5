// The first pages of React and Vue, after `t18n init`, in a project with the layout of Vite's scaffolds.
import { expect } from 'chai'
import { filesOf } from '../cli/manual.js'
import { launchBrowser } from '../support/browser.js'
import { installedProject } from '../support/package.js'
import { serve, sh } from './stacks/app.js'

const scaffold = (main) => ({
  'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
  'tsconfig.app.json': JSON.stringify({
    include: ['src'],
    compilerOptions: {
      target: 'es2023',
      module: 'esnext',
      moduleResolution: 'bundler',
      types: ['vite/client'],
      jsx: 'react-jsx',
      allowImportingTsExtensions: true,
      noEmit: true,
      skipLibCheck: true,
      strict: true,
    },
  }),
  'index.html': `<link rel="icon" href="data:,"><div id="root"></div><div id="app"></div>
    <script type="module" src="/src/${main}"></script>`,
})

function reactApp() {
  const files = { ...scaffold('main.tsx'), ...filesOf('stacks/react.md') }
  // Vite compiles JSX by itself.
  files['vite.config.ts'] = files['vite.config.ts'].replace(/import react .*|react\(\), /g, '')
  const packages = ['react', 'react-dom', '@types/react', '@types/react-dom', 'typescript', 'vite']
  return [installedProject(files, { packages }), 'node node_modules/typescript/bin/tsc -b']
}

function vueApp() {
  const files = { ...scaffold('main.ts'), ...filesOf('stacks/vue.md') }
  files['src/main.ts'] = files['src/main.ts'].replace('.mount', '.use(createPinia()).mount')
  files['src/main.ts'] += "import { createPinia } from 'pinia'"
  files['src/App.vue'] = files['src/App.vue']
    .replace(
      '</script>',
      "import Seats from './Seats.vue'\nimport { useBooking } from './booking'\n</script>",
    )
    .replace('<Terms', '<Seats /><output>{{ useBooking().notice }}</output><Terms')
  const app = installedProject(files, { tools: ['stores', 'vue'] })
  return [app, 'node node_modules/vue-tsc/bin/vue-tsc.js -b']
}

describe("a newcomer's first page", () => {
  let browser
  before(async () => {
    browser = await launchBrowser()
  })
  after(() => browser?.close())

  for (const [name, make, more] of [
    ['react', reactApp, []],
    ['vue', vueApp, ['2 Plätze sind frei', '3 Plätze sind frei']],
  ]) {
    it(`of ${name} passes the type check, builds, switches and remembers`, async () => {
      const [app, check] = make()
      const vite = 'node node_modules/vite/bin/vite.js'
      sh(app, `npm pkg set 'dependencies.${name}=*' 'dependencies.vite=*' && t18n init && ${check}`)
      expect(sh(app, `${vite} build`)).not.to.include('may get more')
      const server = await serve(app, `${vite} preview --host $HOST --port $PORT`)
      try {
        const page = await browser.newPage({ locale: 'en' })
        const problems = []
        page.on('pageerror', (error) => problems.push(error.message))
        await page.goto(server.origin)
        await page.getByText('1,200 seats are left').waitFor()
        await page.click('button')
        await page.waitForSelector('html[lang=de]')
        const texts = ['Nachtzug', '4. März 2027', 'Ann, akzeptiere die Bedingungen', ...more]
        for (const text of texts) await page.getByText(text).waitFor()
        await page.reload()
        expect([await page.textContent('h1'), problems]).to.eql(['Nachtzug', []])
      } finally {
        await server.stop()
      }
    })
  }
})
