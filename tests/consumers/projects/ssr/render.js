import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { errors, Story } from '../story.js'

console.log(await renderToString(createSSRApp(Story).use(errors)))
