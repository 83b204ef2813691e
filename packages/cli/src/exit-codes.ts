export const BAD_INPUT = 1
export const BAD_USAGE = 2

/** A wrong option is bad usage, whether the command or a reader finds it. */
export function exitCodeOf(error: unknown): number {
  return error instanceof Error && 'code' in error && error.code === 'invalid_option' ? BAD_USAGE : BAD_INPUT
}
