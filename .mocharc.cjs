const { availableParallelism } = require('node:os')

module.exports = {
  spec: ['test/**/*.test.js'],
  reporter: './test/support/reporter.cjs',
  require: './test/support/hooks.cjs',
  timeout: 30_000,
  parallel: true,
  // Mocha would leave one core idle, which on a small machine is half of it.
  jobs: availableParallelism(),
}
