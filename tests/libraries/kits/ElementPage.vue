<script setup>
import { ElButton, ElDialog, ElForm, ElFormItem, ElInput, ElMessageBox, ElTable, ElTableColumn } from 'element-plus'
import { reactive, ref } from 'vue'
import { useOrders } from './orders.js'

const { orders, breakCell, save } = useOrders()
const [form, model, isOpen] = [ref(), reactive({ password: '' }), ref(false)]
const rules = { password: [{ required: true, min: 12, message: 'Too short' }] }
const validate = () => form.value.validate()
const remove = () => ElMessageBox.confirm('Remove it?')
</script>

<template>
  <section>
    <ElForm ref="form" :model :rules>
      <ElFormItem label="Password" prop="password"><ElInput v-model="model.password" /></ElFormItem>
    </ElForm>
    <ElTable :data="orders">
      <ElTableColumn v-slot="{ row }" label="Buyer">{{ row.id && row.buyer.name }}</ElTableColumn>
    </ElTable>
    <ElButton @click="validate">Validate</ElButton>
    <ElButton @click="remove">Remove</ElButton>
    <ElButton @click="breakCell">Break a cell</ElButton>
    <ElButton @click="isOpen = true">Open</ElButton>
    <button @click="save">Save</button>
    <ElDialog v-model="isOpen" title="Details">{{ model.missing.name }}</ElDialog>
  </section>
</template>
