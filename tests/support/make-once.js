import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { setTimeout } from 'node:timers/promises'

function isFirstToClaim(folder) {
  mkdirSync(dirname(folder), { recursive: true })
  try {
    writeFileSync(`${folder}.claimed`, '', { flag: 'wx' })
    return true
  } catch (error) {
    if (error.code === 'EEXIST') return false
    throw error
  }
}

/** Test files run side by side. The first to ask for a folder makes it, and the others wait, and share its failure. */
export async function makeOnce(folder, make) {
  const [failure, end] = [`${folder}.failure`, `${folder}.ended`]
  if (isFirstToClaim(folder)) {
    await make().catch((error) => writeFileSync(failure, String(error.stack)))
    writeFileSync(end, '')
  }
  while (!existsSync(end)) await setTimeout(100)
  if (existsSync(failure)) throw new Error(readFileSync(failure, 'utf8'))
  return folder
}
