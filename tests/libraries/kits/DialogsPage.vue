<script setup>
import { DialogContent, DialogOverlay, DialogPortal, DialogRoot, DialogTitle, DialogTrigger } from 'reka-ui'
import { h, ref } from 'vue'

const [native, isPageBroken, round] = [ref(), ref(false), ref(0)]
let team = { name: 'Whole' }
const PageCell = () => (isPageBroken.value ? team.missing.name : '')
const Cell = () => h('p', { title: round.value }, team.name)
const Fields = () => [
  h('input', { 'aria-label': 'Note' }),
  h(Cell),
  h('button', { onClick: () => ((team = undefined), round.value++) }, 'Break'),
  h('button', { onClick: () => (team = { name: 'Whole' }) }, 'Mend'),
]

function closeIfOutside({ clientY }) {
  if (clientY > native.value.getBoundingClientRect().bottom) native.value.close()
}
</script>

<template>
  <section>
    <PageCell />
    <button @click="isPageBroken = true">Break the page</button>
    <button @click="native.showModal()">Open native</button>
    <dialog ref="native" aria-label="native" style="height: 10em" @click="closeIfOutside"><Fields /></dialog>
    <DialogRoot>
      <DialogTrigger>Open Reka</DialogTrigger>
      <DialogPortal>
        <DialogOverlay style="position: fixed; inset: 0; background: #0008" />
        <DialogContent
          style="position: fixed; top: 50%; left: 50%; translate: -50% -50%; overflow: hidden; background: Canvas"
        >
          <DialogTitle>Reka</DialogTitle>
          <Fields />
        </DialogContent>
      </DialogPortal>
    </DialogRoot>
  </section>
</template>
