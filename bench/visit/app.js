import { createApp, h } from 'vue'

function pay() {
  throw new Error('The payment failed')
}

const PayButton = { render: () => h('button', { onClick: pay }, 'Pay') }

/** @param {import('vue').Component} [Boundary] */
export const createShop = (Boundary) =>
  createApp({ render: () => (Boundary ? h(Boundary, () => h(PayButton)) : h(PayButton)) })

export const dsn = `http://key@${location.host}/1`
