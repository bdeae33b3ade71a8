import { createShop } from './app.js'

createShop().mount('#app')
