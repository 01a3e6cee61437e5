import buildTime from './build-time.js'
import bundle from './bundle.js'
import calls from './calls.js'
import coldStart from './cold-start.js'
import download from './download.js'
import editing from './editing.js'
import express from './express.js'
import fileStart from './file-start.js'
import headers from './headers.js'
import memory from './memory.js'
import readers from './readers.js'
import scaling from './scaling.js'
import startSteps from './start-steps.js'
import types from './types.js'
import unusedLocales from './unused-locales.js'
import worker from './worker.js'

/**
 * A case is `{ name, title, run({ workspace, libraries, quick }) }`, and `run` gives the rows of its
 * table. The named functions that a case's file exports are what its child processes run.
 */
export const cases = [
  ...calls,
  coldStart,
  fileStart,
  startSteps,
  unusedLocales,
  memory,
  readers,
  scaling,
  express,
  headers,
  bundle,
  download,
  worker,
  buildTime,
  editing,
  types,
]
