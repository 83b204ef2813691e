import { check } from './checks'

const SPACE = 0x20
const QUOTE = 0x22
const COMMA = 0x2c
const OPEN_ARRAY = 0x5b
const BACKSLASH = 0x5c
const CLOSE_ARRAY = 0x5d
const OPEN_OBJECT = 0x7b
const CLOSE_OBJECT = 0x7d

const NOT_RECORDS = 'The body must be a JSON array of records'

/** Neighbouring records in a batch: the bytes from the first one's `{` to after the last one's `}`. */
export interface Run {
  start: number
  end: number
  count: number
}

/** Counts a JSON array's objects and cuts it into runs of `size`, by its brackets alone: nothing is built. */
export function scanBatch(bytes: Uint8Array, size: number): Run[] {
  const runs: Run[] = []
  let at = skipSpace(bytes, 0)
  check(bytes[at] === OPEN_ARRAY, NOT_RECORDS)
  at = skipSpace(bytes, at + 1)
  let run: Run | undefined
  while (bytes[at] !== CLOSE_ARRAY) {
    if (run) {
      check(bytes[at] === COMMA, NOT_RECORDS)
      at = skipSpace(bytes, at + 1)
    }
    check(bytes[at] === OPEN_OBJECT, NOT_RECORDS)
    if (!run || run.count === size) {
      run = { start: at, end: at, count: 0 }
      runs.push(run)
    }
    run.end = skipObject(bytes, at)
    run.count++
    at = skipSpace(bytes, run.end)
  }
  check(skipSpace(bytes, at + 1) === bytes.length, NOT_RECORDS)
  return runs
}

function skipSpace(bytes: Uint8Array, from: number): number {
  let at = from
  while (at < bytes.length && bytes[at] <= SPACE) at++
  return at
}

function skipObject(bytes: Uint8Array, from: number): number {
  const { length } = bytes
  let depth = 0
  for (let at = from; at < length; at++) {
    const byte = bytes[at]
    if (byte === QUOTE) {
      for (at++; at < length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++
    } else if (byte === OPEN_OBJECT) depth++
    else if (byte === CLOSE_OBJECT && --depth === 0) return at + 1
  }
  return length
}
