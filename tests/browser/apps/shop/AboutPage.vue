<script setup>
import { sentence } from './shared-words.js'

const build = import.meta.env.VITE_BUILD
</script>

<template>
  <p>{{ sentence('About build', build) }}</p>
</template>
