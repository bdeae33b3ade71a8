// These errors leave Vue half-way through a patch, with its current instance set, so the file has a worker of its own.
import { expect, test, vi } from 'vitest'
import { fail } from '../support/app.js'
import { mountGuarded } from '../support/boundary.js'

test.each([
  ['data()', { data: () => fail() }],
  ['provide()', { provide: () => fail() }],
  ["a prop's default", { props: { size: { type: Object, default: () => fail() } } }],
])('an error in %s passes the boundary by', async (_, options) => {
  const scope = { Child: { ...options, render: () => null }, onError: vi.fn() }
  await expect(mountGuarded('<ErrorBoundary @error="onError"><Child /></ErrorBoundary>', scope)).rejects.toThrow('boom')
  expect(scope.onError).not.toHaveBeenCalled()
})
