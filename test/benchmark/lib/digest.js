import { createHash } from 'node:crypto'

/** A fingerprint of rows in order. The order of a row's keys does not count, and an empty cell is as a missing one. */
export class RowDigest {
  #hash = createHash('sha1')

  add(row) {
    let text = ''
    for (const key of Object.keys(row).sort()) {
      if ((row[key] ?? '') !== '') text += `${key}\0${row[key]}\0`
    }
    this.#hash.update(`${text}\x01`)
  }

  end() {
    return this.#hash.digest('hex')
  }
}
