import { createPinia, defineStore } from 'pinia'
import { expect, test, vi } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { useAsyncTask } from '../../dist/index.js'

class ApiError extends Error {}

const useUser = defineStore('user', () => useAsyncTask((_, answer) => answer()))

test.each([
  ['still running', () => new Promise(() => {})],
  ['failed', () => Promise.reject(new ApiError('down'))],
])('with a call %s on the server, the page gets `data` and nothing else', async (_, answer) => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const [onServer, inPage] = [createPinia(), createPinia()]
  async function setup() {
    await useUser().execute(() => 'Ada')
    useUser(onServer)
      .execute(answer)
      .catch(() => {})
    await new Promise(setImmediate)
    return () => ''
  }
  await renderToString(createSSRApp({ setup }).use(onServer))
  // This is what Nuxt puts in its payload, where an instance of a class would throw.
  expect(onServer.state.value).toEqual({ user: { data: 'Ada' } })

  inPage.state.value = JSON.parse(JSON.stringify(onServer.state.value))
  const { data, isLoading, error } = useUser(inPage)
  expect([data, isLoading, error]).toEqual(['Ada', false, undefined])
})
