import { createApp } from 'vue'
import { errors, Story } from '../story.js'

createApp(Story).use(errors).mount('#app')
