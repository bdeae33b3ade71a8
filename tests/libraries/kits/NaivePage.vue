<script setup>
import { NButton, NDataTable, NForm, NFormItem, NInput, NPopover } from 'naive-ui'
import { reactive, ref } from 'vue'
import { useOrders } from './orders.js'

const { orders, breakCell } = useOrders()
const [form, model] = [ref(), reactive({ password: '' })]
const rules = { password: [{ required: true, min: 12, message: 'Too short' }] }
const columns = [{ key: 'buyer', title: 'Buyer', render: (row) => row.buyer.name }]
const validate = () => form.value.validate()
</script>

<template>
  <section>
    <NForm ref="form" :model :rules>
      <NFormItem label="Password" path="password"><NInput v-model:value="model.password" /></NFormItem>
    </NForm>
    <NDataTable :columns :data="orders" :row-key="(row) => row.id" />
    <NButton @click="validate">Validate</NButton>
    <NButton @click="breakCell">Break a cell</NButton>
    <NPopover trigger="click">
      <template #trigger><NButton>Open</NButton></template>
      {{ model.missing.name }}
    </NPopover>
  </section>
</template>
