<script setup lang="ts">
import { useErrorCapture } from 'vue-ballast'
import { SafeRouterView } from 'vue-ballast/router'
import { provideReportHistory } from './composables/useReportHistory'

const { errorCount } = useErrorCapture()
provideReportHistory()
</script>

<template>
  <header>
    <span class="brand"><img src="/icon.svg" alt="" width="28" height="28" /> vue-ballast</span>
    <nav aria-label="Pages">
      <RouterLink to="/">Scheduler</RouterLink>
      <RouterLink to="/notes">Jobs</RouterLink>
      <RouterLink to="/boundaries">Boundaries</RouterLink>
      <RouterLink to="/tabs">Tabs</RouterLink>
      <RouterLink to="/lazy">Lazy</RouterLink>
      <RouterLink to="/reports">
        Reports <span v-if="errorCount" class="badge" title="Errors since this page loaded">{{ errorCount }}</span>
      </RouterLink>
    </nav>
  </header>
  <main>
    <SafeRouterView :suspense="false" :keep-alive="{ include: 'TabsPage' }" />
  </main>
</template>

<style scoped>
header,
main {
  max-width: 68rem;
  margin: 0 auto;
  padding: 1rem;
}
header {
  display: flex;
  flex-wrap: wrap;
  gap: 0.75rem;
  justify-content: space-between;
  border-bottom: 1px solid var(--line);
}
main {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 1rem;
}
.brand {
  display: flex;
  align-items: center;
  gap: 0.5rem;
  font-size: 1.15rem;
  font-weight: 700;
}
nav {
  display: flex;
  flex-wrap: wrap;
  font-size: clamp(0.75rem, 3.2vw, 1rem);
}
nav a {
  padding: 0.4rem clamp(0.2rem, 1vw, 0.8rem);
  border-radius: 0.5rem;
  color: var(--muted);
  text-decoration: none;
}
nav .router-link-active {
  background: var(--tint);
  color: var(--accent);
  font-weight: 600;
}
</style>
