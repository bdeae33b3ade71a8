<script setup lang="ts">
import { reactive } from 'vue'
import { ErrorBoundary } from 'vue-ballast'
import ForecastWidget from '../components/ForecastWidget.vue'
import NoteForm from '../components/NoteForm.vue'
import ReportLink from '../components/ReportLink.vue'
import SignInForm from '../components/SignInForm.vue'
import StatWidget from '../components/StatWidget.vue'
import WidgetCard from '../components/WidgetCard.vue'
import WidgetFallback from '../components/WidgetFallback.vue'

// Each boundary mends its widget as it resets, so that "Try again" has something to show.
const broken = reactive({ render: false, mounted: false, click: false, setup: false, missing: false })
</script>

<template>
  <h1>A dashboard that stays up</h1>
  <p class="muted">Each widget has its own boundary. Break one, and the others carry on.</p>

  <div class="columns">
    <WidgetCard v-model="broken.render" title="Orders" note="Throws while rendering. Built-in fallback.">
      <ErrorBoundary :reset-keys="[broken.render]" @reset="broken.render = false">
        <StatWidget :start="128" :fault="broken.render && 'render'" />
      </ErrorBoundary>
    </WidgetCard>

    <WidgetCard v-model="broken.mounted" title="Visitors" note="Throws when mounted. Fallback from a slot.">
      <ErrorBoundary :reset-keys="[broken.mounted]" @reset="broken.mounted = false">
        <StatWidget :key="`${broken.mounted}`" :start="2041" :fault="broken.mounted && 'mounted'" />
        <template #fallback="{ reset, report }">
          <p role="alert" class="row">
            The visitor count is taking a break. <button @click="reset">Try again</button> <ReportLink :report />
          </p>
        </template>
      </ErrorBoundary>
    </WidgetCard>

    <WidgetCard v-model="broken.click" title="Refunds" note="Once broken, throws on Refresh. Fallback from a prop.">
      <ErrorBoundary :fallback="WidgetFallback" :reset-keys="[broken.click]" @reset="broken.click = false">
        <StatWidget :start="7" :fault="broken.click && 'click'" />
      </ErrorBoundary>
    </WidgetCard>

    <WidgetCard v-model="broken.setup" title="Forecast" note="Its async setup rejects, after a loading state.">
      <ErrorBoundary :key="`${broken.setup}`" @reset="broken.setup = false">
        <ForecastWidget :is-broken="broken.setup" />
        <template #loading><p role="status" class="muted">Working it out…</p></template>
      </ErrorBoundary>
    </WidgetCard>

    <WidgetCard v-model="broken.missing" title="Stock" note="Gets a 404, so no retry is offered.">
      <ErrorBoundary :reset-keys="[broken.missing]" :labels="{ message: 'This warehouse does not exist.' }">
        <StatWidget :start="530" :fault="broken.missing && 'missing'" />
      </ErrorBoundary>
    </WidgetCard>

    <section class="card">
      <h2>An expected failure</h2>
      <p class="muted">A 401 is only UI state, and makes no report. The password is <code>ballast</code>.</p>
      <ErrorBoundary preserve>
        <SignInForm />
      </ErrorBoundary>
    </section>
  </div>

  <section class="card">
    <h2>A form that keeps its text</h2>
    <p class="muted">Saving always throws. With <code>preserve</code>, what you typed stays.</p>
    <ErrorBoundary preserve :labels="{ message: 'The note was not saved.' }">
      <NoteForm />
    </ErrorBoundary>
  </section>
</template>
