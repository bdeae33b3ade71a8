<script setup>
import axios from 'axios'
import { ref } from 'vue'
import { ErrorBoundary } from 'vue-ballast'
import BuyerName from './BuyerName.vue'
import SellerName from './SellerName.vue'

const isOpen = ref(false)
const loadAvatar = () => axios.get('/api/avatar')
const checkOut = () => axios.post('/api/checkout')

async function open() {
  await fetch('/api/order')
  isOpen.value = true
}

function addUp() {
  throw new RangeError(`The total of order ${Math.round(Math.random() * 1e6)} is negative`)
}
</script>

<template>
  <button @click="open">Open</button>
  <button @click="loadAvatar">Avatar</button>
  <button @click="checkOut">Check out</button>
  <button @click="addUp">Add up</button>
  <ErrorBoundary v-if="isOpen"><BuyerName :order="{}" /></ErrorBoundary>
  <ErrorBoundary v-if="isOpen"><SellerName :order="{}" /></ErrorBoundary>
</template>
