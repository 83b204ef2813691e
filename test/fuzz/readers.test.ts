// Longer, with other mutations: FUZZ_RUNS=5000 FUZZ_SEED=2 npm test -- test/fuzz
import { mkdirSync, writeFileSync } from 'node:fs'
import { FIXTURE_FOLDERS, fixturesIn } from '@sheetlift/shared/fixtures'
import { extract, SheetliftError } from 'sheetlift'
import { expect, test } from 'vitest'
import { mutate, randomNumbers } from './mutate'

const RUNS_PER_FIXTURE = Number(process.env.FUZZ_RUNS ?? 40)
const SEED = Number(process.env.FUZZ_SEED ?? 1)
const isValue = (value) => value === null || ['string', 'number', 'boolean'].includes(typeof value)

function faultIn(capture) {
  for (const { headers, data } of Object.values(capture)) {
    const names = new Set(headers)
    if (names.size < headers.length || names.has('')) return new Error(`Blank or repeated headers: ${headers}`)
    const stray = data.flatMap(Object.entries).find(([key, cell]) => !names.has(key) || !isValue(cell.value))
    if (stray) return new Error(`Not a value under a header: ${JSON.stringify(stray)}`)
  }
}

function keep(bytes, fileName) {
  mkdirSync('.cache/fuzz', { recursive: true })
  writeFileSync(`.cache/fuzz/${fileName}`, bytes)
  return `The input is kept as .cache/fuzz/${fileName}`
}

test.each(FIXTURE_FOLDERS)(
  'a damaged %s file gives a capture or our own error',
  async (folder) => {
    const fixtures = fixturesIn(folder).filter(({ bytes }) => bytes.length < 30_000)
    const below = randomNumbers(SEED)
    let captures = 0
    for (const { bytes, options } of fixtures) {
      for (let run = 0; run < RUNS_PER_FIXTURE; run++) {
        const damaged = mutate(bytes, fixtures[below(fixtures.length)].bytes, below)
        const fault = await extract(damaged, options).then(
          (capture) => {
            captures++
            return faultIn(capture)
          },
          (error) => (error instanceof SheetliftError ? undefined : error),
        )
        if (fault) throw new Error(keep(damaged, options.fileName), { cause: fault })
      }
    }
    expect(captures).toBeGreaterThan(0)
  },
  RUNS_PER_FIXTURE * 5000,
)
