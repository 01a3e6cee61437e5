#!/usr/bin/env node
import { main } from '@t18n/cli/index.js'

process.exitCode = await main(process.argv.slice(2))
