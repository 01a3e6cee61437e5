const { NODE_ENV } = process.env

// A build by Vite sets this for the whole process, and Vue and React read it when a later file loads them.
exports.mochaHooks = {
  afterAll() {
    if (NODE_ENV === undefined) delete process.env.NODE_ENV
    else process.env.NODE_ENV = NODE_ENV
  },
}
