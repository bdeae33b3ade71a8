import { defineEventHandler } from 'h3'
import { useServerErrorCapture } from 'vue-ballast/nuxt/server'

export default defineEventHandler((event) => void useServerErrorCapture(event).setUser({ id: 'ann' }))
