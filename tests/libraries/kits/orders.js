import { ref } from 'vue'

export function useOrders() {
  const orders = ref([{ id: 1, buyer: { name: 'Ada' } }])
  let saves = 0
  return {
    orders,
    breakCell: () => (orders.value = [...orders.value, { id: 2 }]),
    async save() {
      if (saves++ === 0) throw new Error('The server is busy')
    },
  }
}
