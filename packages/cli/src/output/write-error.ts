import { reasonOf } from '../terminal/output'

export class WriteError extends Error {
  constructor(path: string, cause: unknown) {
    super(`Cannot write ${path}: ${reasonOf(cause)}`, { cause })
  }
}

/** Names the file in any failure of `work`. */
export async function writing<Result>(path: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work()
  } catch (cause) {
    throw new WriteError(path, cause)
  }
}
