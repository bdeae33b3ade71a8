<script setup>
async function submit() {
  throw new Error('The order was not saved')
}
</script>

<template>
  <form @submit.prevent="submit"><input aria-label="Address" /> <button>Order</button></form>
</template>
