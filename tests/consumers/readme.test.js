// The README repeats the headline figures, which stand in docs/performance.md.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../../scripts/lib/shell.mjs'

function rowsOf(page) {
  const lines = readFileSync(join(root, page), 'utf8').split('\n')
  return lines.filter((line) => line.startsWith('| ')).map((line) => line.split('|').slice(1, -1))
}

const figureIn = (cell) => /[\d.]+(?= kB|×| times|\s*$|\*\*\s*$)/.exec(cell.replaceAll('**', ''))?.[0]

/** By the start of the README's row: the start of the source's row and its column, for ours and for any peer's. */
const sources = {
  'What a healthy visit downloads': [
    ['Ours, with `preload: false`', 1],
    ['`@sentry/vue`, with', 1],
  ],
  'The capture chunk': [['the capture chunk', 1]],
  'The scheduler': [
    ['`useTaskScheduler`', 1],
    ['p-queue with p-retry', 1],
  ],
  'Tasks with retry': [['20,000 tasks with retry', 3]],
  'Plain tasks': [['20,000 plain tasks', 3]],
  'Tasks awaited': [['20,000 tasks, each awaited', 3]],
  'Distinct errors': [['2,000 distinct errors', 2]],
  'A storm': [['10,000 repeats', 2]],
  'p-queue': [['p-queue alone', 1]],
}

test("each of the README's figures is the one in docs/performance.md", () => {
  const performance = rowsOf('docs/performance.md')
  const shown = rowsOf('README.md').filter(([, , ours = '']) => /\d (kB|times)|\d\*\* times/.test(ours))
  const expected = Object.entries(sources).map(([start, places]) => [
    expect.stringContaining(start),
    ...places.map(([row, column]) => figureIn(performance.find(([name]) => name.trim().startsWith(row))[column])),
  ])
  expect(shown.map(([name, peer, ours]) => [name, ...[ours, peer].map(figureIn).filter(Boolean)])).toEqual(expected)
})
