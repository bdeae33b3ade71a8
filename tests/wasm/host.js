// A host on a virtual clock.
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- main.rs evaluates this text, and calls it.
function createHost(answers) {
  const storage = new Map()
  let inFlight = 0
  const nothing = () => {}
  return {
    time: 0,
    wait: 0,
    requests: 0,
    mostInFlight: 0,
    get stored() {
      return [...storage.keys()].filter((key) => !/^(hold|sent:)/.test(key)).length
    },
    /** Once the loop has nothing more to await. */
    get still() {
      return new Promise(setImmediate)
    },
    list: () => [...storage.keys()],
    read: (key) => storage.get(key),
    has: (key) => storage.has(key),
    write: (key, value) => storage.set(key, value),
    erase: (key) => storage.delete(key),
    warn: nothing,
    endFlush: nothing,
    canOutlivePage: () => true,
    random: () => 1,
    wallTime() {
      return this.time
    },
    steadyTime() {
      return this.time
    },
    wakeIn(wait) {
      this.wait = wait
    },
    async send() {
      this.requests++
      this.mostInFlight = Math.max(this.mostInFlight, ++inFlight)
      const answer = await (answers.shift() ?? { status: 200 })
      inFlight--
      if (answer === 'reject') throw new Error('offline')
      return answer
    },
  }
}
