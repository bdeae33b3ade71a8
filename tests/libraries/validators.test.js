// @vitest-environment happy-dom
// What real validators reject with: the fields' names and messages stay, and what was typed goes.
import { ElForm, ElFormItem } from 'element-plus'
import { NForm, NFormItem } from 'naive-ui'
import * as valibot from 'valibot'
import { expect, test, vi } from 'vitest'
import { createApp, h, ref } from 'vue'
import * as yup from 'yup'
import { z } from 'zod'
import { createErrorCapture, traceConsole } from '../../dist/index.js'

const typed = 'hunter "22" x'
// No word list knows this name.
const model = { motto: typed, city: 'Springfield' }
const rules = { motto: [{ pattern: /^a/ }, { min: 99, message: 'Too short' }] }

function validateWith(Form, Item, key) {
  const form = ref()
  createApp({ render: () => h(Form, { ref: form, model, rules }, () => h(Item, { [key]: 'motto' })) }).mount(
    document.createElement('div'),
  )
  return form.value.validate()
}

const valibotSchema = valibot.object({ motto: valibot.pipe(valibot.string(), valibot.email()), city: valibot.string() })
const zodSchema = z.object({ motto: z.string().min(99), city: z.string() })
const rejecting = (value) => () => Promise.reject(value)

test.each([
  ['Element Plus', () => validateWith(ElForm, ElFormItem, 'prop'), 'does not match'],
  ['Naive UI', () => validateWith(NForm, NFormItem, 'path'), 'does not match'],
  ['yup', () => yup.object({ motto: yup.string().min(99) }).validate(model), 'at least 99'],
  [
    'yup, casting',
    () => yup.object({ motto: yup.number(), city: yup.number() }).validate(model, { abortEarly: false }),
    'must be a `number`',
  ],
  ['valibot', async () => valibot.parse(valibotSchema, model), 'Invalid email'],
  ["valibot's result", () => Promise.reject(valibot.safeParse(valibotSchema, model)), 'Invalid email'],
  ['zod', async () => zodSchema.parse(model, { reportInput: true }), 'Too small'],
  [
    'a wrapped zod error',
    async () =>
      ((cause) => Promise.reject(new Error(`No: ${cause.message}`, { cause })))(
        zodSchema.safeParse(model, { reportInput: true }).error,
      ),
    'Too small',
  ],
  // These are written from their documentation.
  [
    'Ant Design Vue',
    rejecting({ values: model, errorFields: [{ name: ['motto'], errors: ['Too short'] }], outOfDate: false }),
    'motto: Too short',
  ],
  [
    'FastAPI',
    rejecting({ detail: [{ type: 'short', loc: ['body', 'motto'], msg: 'Too short', input: typed }] }),
    'motto: Too short',
  ],
  [
    'express-validator',
    rejecting({ errors: [{ type: 'field', value: typed, msg: 'Too short', path: 'motto' }] }),
    'motto: Too short',
  ],
  [
    'class-validator',
    rejecting([{ target: model, property: 'motto', value: typed, constraints: { min: 'Too short' } }]),
    'Too short',
  ],
])('%s', async (_, validate, wording) => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const errors = createErrorCapture()
  traceConsole(errors)
  const thrown = await validate().then(
    () => expect.unreachable(),
    (error) => error,
  )
  errors.addBreadcrumb('Validated', { thrown })
  const own = JSON.stringify(await errors.capture(thrown))
  const asContext = JSON.stringify(await errors.capture(new Error('Not saved'), { thrown }))
  errors.dispose()
  expect(own + asContext).not.toMatch(/hunter|Springfield/)
  expect(own).toContain('motto')
  expect(own).toContain(wording)
})
