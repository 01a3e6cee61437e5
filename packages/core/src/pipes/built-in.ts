import * as all from './index.js'
import type { BuiltInPipe } from './pipe.js'

export const builtInPipes: Readonly<Record<string, BuiltInPipe>> = all
