// Builds each file of src/ into entries/, with our packages inlined. Node spends about half a
// millisecond on every module it imports, so shipping the source files would double the cold start.
// Usage: node scripts/build.js [--no-types]
import { rmSync } from 'node:fs'
import { buildCode } from './build/code.js'
import { out } from './build/project.js'
import { buildTypes } from './build/types.js'
import { buildVendor } from './build/vendor.js'

rmSync(out, { recursive: true, force: true })
await Promise.all([process.argv.includes('--no-types') || buildTypes(), buildCode(), buildVendor()])
