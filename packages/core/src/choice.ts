import type { Message } from './message'

/** Another way to read the file, and the options that take it. */
export interface Alternative {
  /** Completes "To …": `read row 3 as the header`. */
  effect: string
  options: Record<string, unknown>
}

/** One decision of a plan. `inspect` shows every choice; a reading warns only of those with a `warning`. */
export interface Choice {
  /** The name of the rule that decided. */
  rule: string
  /** What was decided, and why. */
  reason: Message
  alternatives: Alternative[]
  /** The options that give this result for every file of the kind. */
  pin?: Record<string, unknown>
  /** Without a `message`, the warning says the reason. */
  warning?: { code: string; message?: Message; count?: number; offset?: number }
}
