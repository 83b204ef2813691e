/** The part of the budget that one request holds. */
export interface Share {
  /** Says whether there was room. */
  take(bytes: number): boolean
  release(): void
}

/** Bounds the bytes that all requests together keep in memory. */
export class ByteBudget {
  constructor(private free: number) {}

  share(): Share {
    let held = 0
    return {
      take: (bytes) => {
        if (bytes > this.free) return false
        this.free -= bytes
        held += bytes
        return true
      },
      release: () => {
        this.free += held
        held = 0
      },
    }
  }
}
