// A host on a virtual clock.
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- main.rs evaluates this text, and calls it.
function createHost(answers) {
  const storage = new Map()
  let inFlight = 0
  return {
    time: 0,
    requests: 0,
    mostInFlight: 0,
    stopped: false,
    get stored() {
      return [...storage.keys()].filter((key) => !/^(hold|sent:)/.test(key)).length
    },
    list: () => [...storage.keys()].join('\n'),
    read: (key) => storage.get(key),
    has: (key) => storage.has(key),
    write: (key, value) => storage.set(key, value),
    erase: (key) => storage.delete(key),
    warn() {},
    canOutlivePage: () => true,
    random: () => 1,
    now() {
      return this.time
    },
    isStopped() {
      return this.stopped
    },
    async send() {
      this.requests++
      this.mostInFlight = Math.max(this.mostInFlight, ++inFlight)
      const answer = await (answers.shift() ?? { status: 200 })
      inFlight--
      if (answer === 'reject') throw new Error('offline')
      return { retryDate: NaN, ...answer }
    },
  }
}
