export default {
  run() {
    if (process.env.SWEEP_FAILS) throw new Error('The sweep failed')
    return { result: 'swept' }
  },
}
