<script setup lang="ts">
import { expectTypeOf } from 'vitest'
import { useTemplateRef } from 'vue'
import { defineLazyComponent, ErrorBoundary, TaskScheduler, withErrorBoundary } from 'vue-ballast'
import type { BoundaryErrorInfo, ErrorReport } from 'vue-ballast'
import { RouteErrorBoundary } from 'vue-ballast/router'
import UserCard from './UserCard.vue'

const SafeCard = withErrorBoundary(UserCard, { preserve: true })
const LazyCard = defineLazyComponent({ loader: () => import('./UserCard.vue'), retry: 2 })
expectTypeOf(LazyCard.prefetch).toEqualTypeOf<() => Promise<void>>()

const boundary = useTemplateRef('boundary')
expectTypeOf(boundary.value!.hasError).toEqualTypeOf<boolean>()
expectTypeOf(boundary.value!.error).toBeUnknown()
expectTypeOf(useTemplateRef('scheduler').value!.progress).toEqualTypeOf<number>()
expectTypeOf(useTemplateRef('safe').value!.refresh).toEqualTypeOf<() => boolean>()
expectTypeOf(useTemplateRef('lazy').value!.refresh).toEqualTypeOf<() => boolean>()
</script>

<template>
  <ErrorBoundary
    ref="boundary"
    :reset-keys="[1]"
    @error="(_, info) => expectTypeOf(info).toEqualTypeOf<BoundaryErrorInfo>()"
  >
    <template #fallback="{ error, reset, report }">
      <hr v-if="expectTypeOf(error).toBeUnknown()" />
      <hr v-if="expectTypeOf(reset).toEqualTypeOf<() => void>()" />
      <hr v-if="expectTypeOf(report).toEqualTypeOf<ErrorReport | undefined>()" />
    </template>
  </ErrorBoundary>
  <RouteErrorBoundary preserve>
    <template #fallback="{ error }"><hr v-if="expectTypeOf(error).toBeUnknown()" /></template>
  </RouteErrorBoundary>
  <TaskScheduler ref="scheduler" v-slot="{ addTask, isIdle }" :concurrency="2">
    <hr v-if="expectTypeOf(isIdle).toEqualTypeOf<boolean>()" />
    <hr v-if="expectTypeOf(addTask(() => 1)).toEqualTypeOf<Promise<number>>()" />
  </TaskScheduler>
  <SafeCard ref="safe" :user-id="1" @saved="(name) => expectTypeOf(name).toBeString()">
    <template #footer="{ age }"><hr v-if="expectTypeOf(age).toBeNumber()" /></template>
  </SafeCard>
  <LazyCard ref="lazy" :user-id="1" @saved="(name) => expectTypeOf(name).toBeString()">
    <template #footer="{ age }"><hr v-if="expectTypeOf(age).toBeNumber()" /></template>
  </LazyCard>

  <!-- @vue-expect-error -->
  <ErrorBoundary reset-keys="id" />
  <!-- @vue-expect-error -->
  <ErrorBoundary :labels="{ title: 'Oops' }" />
  <!-- @vue-expect-error -->
  <TaskScheduler concurrency="2" />
  <!-- @vue-expect-error -->
  <SafeCard user-id="1" />
  <!-- @vue-expect-error -->
  <LazyCard />
</template>
