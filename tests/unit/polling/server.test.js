// @vitest-environment node
import { expect, test, vi } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { usePolling } from 'vue-ballast'

test('on a server it does nothing', async () => {
  const fn = vi.fn()
  async function setup() {
    const { refresh, resume, isActive } = usePolling(fn, { interval: 10 })
    resume()
    await refresh()
    return () => h('p', `${isActive.value}`)
  }
  expect([await renderToString(createSSRApp({ setup })), fn.mock.calls, vi.getTimerCount()]).toEqual([
    '<p>false</p>',
    [],
    0,
  ])
})
