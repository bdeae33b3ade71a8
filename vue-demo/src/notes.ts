import { ref, watch } from 'vue'
import { createJobQueue } from 'vue-ballast/jobs'
import { wait } from './fake-server'

/** The demo's switch. It is stored, since a page that is really offline could not be reloaded. */
export const isOffline = ref(localStorage.getItem('demo-offline') === 'true')
watch(isOffline, (isNow) => localStorage.setItem('demo-offline', `${isNow}`))
addEventListener('storage', () => (isOffline.value = localStorage.getItem('demo-offline') === 'true'))

export const jobs = createJobQueue({
  name: 'demo-notes',
  online: () => !isOffline.value,
  handlers: {
    async saveNote(text: string, { id, signal }) {
      // Slow enough to watch.
      await wait(700, signal)
      const headers = { 'Idempotency-Key': id }
      const response = await fetch('/api/notes', { method: 'POST', body: JSON.stringify(text), headers, signal })
      if (!response.ok) throw response
    },
  },
})
