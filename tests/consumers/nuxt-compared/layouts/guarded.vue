<template>
  <div>
    <RouteErrorBoundary server-fallback preserve="deep"><slot /></RouteErrorBoundary>
    <RouteErrorBoundary server-fallback><FaultyPart v-if="$route.params.fault === 'sidebar'" /></RouteErrorBoundary>
  </div>
</template>
