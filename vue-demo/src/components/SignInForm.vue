<script setup lang="ts">
import { ref } from 'vue'
import { useAsyncTask } from 'vue-ballast'
import { HttpError, signIn } from '../fake-server'

const password = ref('')
const isWrongPassword = (error: unknown): error is HttpError => error instanceof HttpError && error.status === 401

// Any other failure is rethrown, and reaches the boundary.
const { execute, data, error, isLoading } = useAsyncTask(({ signal }) => signIn(password.value, signal), {
  expected: isWrongPassword,
})
</script>

<template>
  <form class="stack" @submit.prevent="execute()">
    <label>Password <input v-model="password" type="password" autocomplete="off" /></label>
    <p class="row">
      <button class="primary">Sign in</button>
      <span role="status">
        <template v-if="isLoading">Signing in…</template>
        <span v-else-if="isWrongPassword(error)" class="danger">{{ error.message }}</span>
        <template v-else-if="!error">{{ data }}</template>
      </span>
    </p>
  </form>
</template>
