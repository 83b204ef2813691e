import { closeSync, openSync, writeFileSync } from 'node:fs'

/** Gives whole numbers below a bound, the same ones every time. */
function seeded() {
  let seed = 1428549894
  return (bound) => {
    seed = (Math.imul(seed, 1103515245) + 12345) >>> 1
    return seed % bound
  }
}

export function* recordsOf(shape, count) {
  const below = seeded()
  for (let number = 1; number <= count; number++) yield shape.record(number, below)
}

/**
 * Writes a file of any size. A shape is `{ extension, head, tail, encoding, record, text, row }`:
 * `record(number, below)` invents a record, `text(record, number)` writes it, and `row(record)` is how it must be read.
 */
export function writeData(shape, rows, path, onRow) {
  const { head = '', tail = '', encoding = 'utf8', row = (record) => record } = shape
  const descriptor = openSync(path, 'w')
  let pending = head
  let number = 0
  for (const record of recordsOf(shape, rows)) {
    onRow?.(row(record))
    pending += shape.text(record, ++number)
    if (pending.length < 2 ** 20) continue
    writeFileSync(descriptor, pending, encoding)
    pending = ''
  }
  writeFileSync(descriptor, pending + tail, encoding)
  closeSync(descriptor)
}
