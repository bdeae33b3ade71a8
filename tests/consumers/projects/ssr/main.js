import { createSSRApp } from 'vue'
import { errors, Story } from '../story.js'

createSSRApp(Story).use(errors).mount('#app')
