// Imports the package afresh, with a chunk that a test can hold back or break.
import { vi } from 'vitest'
import { advance } from '../support/app.js'

export const chunkPath = '../../../dist/capture/lazy-chunk/report-keeper.js'

export async function importWith(path, gate) {
  const real = await vi.importActual(path)
  vi.resetModules()
  vi.doMock(path, async () => (await gate(), real))
  return import('vue-ballast')
}

export async function settle(time) {
  await advance(time)
  await vi.dynamicImportSettled()
  await advance()
}
