<script setup lang="ts">
import { SafeRouterView } from 'vue-ballast/router'

const orders = [1041, 1042, 1043]
</script>

<template>
  <h1>Tabs that keep their drafts</h1>
  <p class="muted">Type a draft, break a cell, and visit another tab. Only that cell is lost.</p>

  <section class="card">
    <nav class="row" aria-label="Orders">
      <RouterLink v-for="id in orders" :key="id" :to="`/tabs/${id}`">Order {{ id }}</RouterLink>
    </nav>
    <SafeRouterView v-slot="{ Component, route }">
      <KeepAlive><component :is="Component" :key="route.path" /></KeepAlive>
    </SafeRouterView>
  </section>
</template>

<style scoped>
nav {
  gap: 0;
  border-bottom: 1px solid var(--line);
}
nav a {
  padding: 0.4rem clamp(0.35rem, 1.6vw, 0.8rem);
  border-bottom: 2px solid transparent;
  color: var(--muted);
  text-decoration: none;
}
nav a[aria-current] {
  border-color: var(--accent);
  color: var(--accent);
}
</style>
