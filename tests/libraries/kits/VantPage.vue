<script setup>
import { Field, Form as VanForm } from 'vant'
import { ref } from 'vue'

const [form, password] = [ref(), ref('')]
const rules = [{ pattern: /.{12}/, message: 'Too short' }]
</script>

<template>
  <section>
    <VanForm ref="form"><Field v-model="password" name="password" label="Password" :rules /></VanForm>
    <button @click="form.validate()">Validate</button>
    <button @click="form.validate('password')">Validate one</button>
  </section>
</template>
