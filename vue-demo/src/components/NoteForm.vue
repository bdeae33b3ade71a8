<script setup lang="ts">
import { ref } from 'vue'
import { HttpError, wait } from '../fake-server'

const note = ref('')

async function save(): Promise<void> {
  await wait(200)
  throw new HttpError(500, 'The note could not be saved')
}
</script>

<template>
  <form class="stack" @submit.prevent="save">
    <label>Note <textarea v-model="note" rows="2" /></label>
    <p><button class="primary">Save</button></p>
  </form>
</template>
