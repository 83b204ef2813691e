import { reasonOf } from '../terminal/output'

/** Names the file in any failure of `work`. */
export async function writing<Result>(path: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work()
  } catch (cause) {
    throw new Error(`Cannot write ${path}: ${reasonOf(cause)}`, { cause })
  }
}
