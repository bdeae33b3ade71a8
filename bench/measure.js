/** @typedef {Record<string, () => Promise<unknown>>} Contenders The first is ours. */
/** @typedef {{ title: string, unit: string, values: Record<string, number>, showsRatio?: boolean }} Result */

export const rounds = 9

/** @param {number[]} values */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN
}

export async function collectGarbage() {
  for (let pass = 0; pass < 2; pass++) {
    // Finalizers, which free wasm objects, run between the passes.
    await new Promise((resolve) => setTimeout(resolve, 10))
    globalThis.gc?.()
  }
}

/**
 * Runs the contenders in turn, two rounds to warm up and then the rest, each time starting with the next one.
 * @param {string} title @param {Contenders} contenders @returns {Promise<Result>}
 */
export async function race(title, contenders, count = rounds) {
  const entries = Object.entries(contenders).map(([name, run]) => ({ name, run, times: /** @type {number[]} */ ([]) }))
  for (let round = -2; round < count; round++) {
    const first = (round + 2) % entries.length
    for (const { run, times } of [...entries.slice(first), ...entries.slice(0, first)]) {
      // No forced collection, which would throw away everyone's optimised code.
      await new Promise((resolve) => setTimeout(resolve, 10))
      const start = performance.now()
      await run()
      if (round >= 0) times.push(performance.now() - start)
    }
  }
  const values = Object.fromEntries(entries.map(({ name, times }) => [name, median(times)]))
  return { title, unit: 'ms', values, showsRatio: true }
}

/** A contender that skipped work would only look fast. @param {string} what @param {unknown} actual @param {unknown} expected */
export function confirm(what, actual, expected) {
  if (actual !== expected) throw new Error(`${what}: expected ${expected}, got ${actual}`)
}
