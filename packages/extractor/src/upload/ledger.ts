/** One write: the index of its first row, and how many rows it has. */
export interface Write {
  first: number
  rows: number
}

/** Works out, from the number of records that a sheet lists, which of the writes that failed were stored all the same. */
export class Ledger {
  /** Rows known to be in the sheet. */
  stored = 0
  /** Writes that were given up for lost and sent again, but that might yet arrive. */
  private readonly ghosts: Write[] = []
  /** What ghosts could add to that number, alone or together. */
  private readonly ghostSums = new Set([0])

  /** The largest write, up to `rows`, that cannot be mistaken for ghosts. 1 if there is none. */
  distinctRows(rows: number): number {
    let size = rows
    while (size > 1 && this.ghostSums.has(size)) size--
    return size
  }

  /** No later write will have more than `maxRows`. */
  addGhost(write: Write, maxRows = Number.POSITIVE_INFINITY): void {
    this.ghosts.push(write)
    for (const sum of [...this.ghostSums]) if (sum + write.rows <= maxRows) this.ghostSums.add(sum + write.rows)
  }

  /** The doubtful writes that the sheet holds, given its size. `undefined` if no set of them, several, or a ghost accounts for it. */
  explain<Doubt extends Write>(size: number, doubts: Doubt[]): Doubt[] | undefined {
    // An earlier copy of a doubtful write would bring the same rows, so it is no second reading.
    const ghosts = this.ghosts.filter((ghost) => !doubts.some(({ first }) => first === ghost.first))
    const reading = onlySubset<Write>([...doubts, ...ghosts], size - this.stored)
    if (!reading || reading.some((write) => ghosts.includes(write))) return undefined
    return doubts.filter((doubt) => reading.includes(doubt))
  }
}

function onlySubset<Item extends Write>(writes: Item[], total: number): Item[] | undefined {
  // `undefined` marks a sum that several subsets have.
  const subsets = new Map<number, Item[] | undefined>([[0, []]])
  for (const write of writes) {
    for (const [sum, subset] of [...subsets]) {
      const next = sum + write.rows
      if (next <= total) subsets.set(next, subset && !subsets.has(next) ? [...subset, write] : undefined)
    }
  }
  return subsets.get(total)
}
