<script setup lang="ts">
import { computed, ref } from 'vue'
import PriceTag from '../components/PriceTag.vue'

const props = defineProps<{ id: string }>()
const draft = ref('')
const isBroken = ref(false)

const lines = computed(() =>
  ['Mooring rope', 'Brass cleat', 'Fender'].map((item, index) => ({
    item,
    amount: (Number(props.id) % 97) + 7.5 * index,
    // `Intl.NumberFormat` throws for a code that is not three letters.
    currency: isBroken.value && index === 1 ? 'EURO' : 'EUR',
  })),
)
</script>

<template>
  <div class="columns">
    <label>Draft reply for order {{ id }} <textarea v-model="draft" rows="3" /></label>
    <div class="stack">
      <table>
        <thead>
          <tr>
            <th>Item</th>
            <th>Price</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ item, ...price } in lines" :key="item">
            <td>{{ item }}</td>
            <td><PriceTag v-bind="price" /></td>
          </tr>
        </tbody>
      </table>
      <p>
        <button @click="isBroken = !isBroken">{{ isBroken ? 'Mend the cell' : 'Break a cell' }}</button>
      </p>
    </div>
  </div>
</template>

<style scoped>
table {
  border-collapse: collapse;
  table-layout: fixed;
  width: 100%;
}
th,
td {
  padding: 0.4rem 0;
  border-bottom: 1px solid var(--line);
  text-align: left;
}
tr > :last-child {
  text-align: right;
}
label {
  align-content: start;
}
</style>
