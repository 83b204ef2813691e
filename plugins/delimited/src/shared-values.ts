const SLOTS = 1024

/** V8 copies a substring up to this long. A longer one only points into its chunk. */
const LONGEST_COPY = 12

/**
 * Makes repeats of a short value, such as a status or a currency, one string. When all rows stay in memory, moving
 * the copies would otherwise be much of the garbage collector's work.
 */
export function valueSharer(): (row: string[]) => void {
  const recent = new Array<string>(SLOTS).fill('')
  return (row) => {
    for (let column = 0; column < row.length; column++) {
      const value = row[column]
      const { length } = value
      if (length < 2 || length > LONGEST_COPY) continue
      const slot = (131 * column + 31 * length + 7 * value.charCodeAt(0) + value.charCodeAt(length - 1)) % SLOTS
      if (recent[slot] === value) row[column] = recent[slot]
      else recent[slot] = value
    }
  }
}
