// Bundles the extension into dist/, with the licences of what the bundle holds.
import { writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { build } from 'esbuild'
import { noticesFor } from '../../scripts/build/licences.js'

const { metafile } = await build({
  entryPoints: ['src/extension.ts'],
  outdir: 'dist',
  bundle: true,
  minify: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  metafile: true,
})
const files = Object.keys(metafile.inputs).map((file) => resolve(file))
writeFileSync('dist/ThirdPartyNotices.txt', noticesFor(files))
