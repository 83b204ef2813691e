import { rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { writeData } from '../data/write.js'
import { RowDigest } from './digest.js'
import { measureOnce } from './measure.js'
import { seconds } from './report.js'

export const FULL_ROWS = 100_000
const PEER_TIMEOUT_MS = 60_000
const OWN_TIMEOUT_MS = 300_000

/** What a suite is handed: it makes files, measures contenders on them, and keeps count of what went wrong. */
export class Bench {
  /** Each time that sheetlift crashed, or that a contender gave rows that it should not have. */
  failures = []
  missed = 0
  #files = 0

  constructor({ folder, rows, runs }) {
    this.folder = folder
    this.scale = rows / FULL_ROWS
    this.runs = runs
  }

  /** A full-size count, at this run's scale. */
  scaled(count) {
    return Math.max(2, Math.round(count * this.scale))
  }

  path(extension) {
    return join(this.folder, `data-${++this.#files}.${extension}`)
  }

  /** Writes `rows` rows of a shape, and notes the rows that a reader must find there. */
  file(shape, rows) {
    const path = this.path(shape.extension)
    const digest = new RowDigest()
    writeData(shape, rows, path, (row) => digest.add(row))
    return { path, rows, bytes: statSync(path).size, digest: digest.end(), remove: () => rmSync(path) }
  }

  /**
   * The median time and the highest peak of several runs: `{ ms, peakBytes }`, or else `{ problem }`.
   * `contender` is `FILE/EXPORT` in contenders/. A `peer` may crash or run out of time without failing the suite.
   * `wrongRows` says what other rows than the file's mean: `'fail'`, `'note'` (sets `differs`) or `'ignore'`.
   */
  async measure(contender, file, { runs = this.runs, peer = false, wrongRows = 'fail', ...job } = {}) {
    const timeoutMs = peer ? PEER_TIMEOUT_MS : OWN_TIMEOUT_MS
    const results = []
    while (results.length < runs) {
      const result = await measureOnce({ contender, path: file.path, folder: this.folder, timeoutMs, ...job })
      result.differs = !result.problem && wrongRows !== 'ignore' && result.digest !== file.digest
      if (result.differs && wrongRows === 'fail') result.problem = 'wrong rows'
      if (process.stderr.isTTY) console.error(`${contender}: ${result.problem ?? seconds(result.ms)}`)
      if (result.problem) {
        if (!peer || result.differs) this.failures.push(`${contender}: ${result.problem}`)
        return { problem: result.problem }
      }
      results.push(result)
    }
    const median = results.sort((a, b) => a.ms - b.ms)[runs >> 1]
    return { ...median, peakBytes: Math.max(...results.map(({ peakBytes }) => peakBytes)) }
  }

  /** The text of a target's cell. */
  target(text, isMet) {
    if (!isMet) this.missed++
    return `${text}: ${isMet ? 'met' : '**missed**'}`
  }
}
