import { createError, defineEventHandler } from 'h3'
import { useServerErrorCapture } from 'vue-ballast/nuxt/server'

export default defineEventHandler(async (event) => {
  const [fault, word] = event.context.params.fault.split('-')
  if (fault === 'denied') throw createError({ statusCode: 401 })
  if (fault === 'thrown') throw new Error(`The ${word ?? 'route'} failed`)
  if (fault === 'captured') void useServerErrorCapture(event).capture(new Error('It was noted'))
  if (fault === 'dropped') setTimeout(() => void Promise.reject(new Error('Nobody awaited this')))
  return 'fine'
})
