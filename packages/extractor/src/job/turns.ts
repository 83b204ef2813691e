const queues = new Map<string, Promise<unknown>>()

/** Runs work with the same key one after another, so that a repeated event finds what the first one did. */
export async function takeTurn<Result>(key: string, work: () => Promise<Result>): Promise<Result> {
  const turn = (queues.get(key) ?? Promise.resolve()).then(work, work)
  queues.set(key, turn)
  try {
    return await turn
  } finally {
    if (queues.get(key) === turn) queues.delete(key)
  }
}
