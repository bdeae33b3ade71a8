import { defineNuxtPlugin } from '#app'
import { createErrorCapture } from 'vue-ballast'

export default defineNuxtPlugin(({ vueApp }) => {
  vueApp.use(createErrorCapture())
})
