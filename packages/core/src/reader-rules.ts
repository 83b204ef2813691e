import { type LimitOptions, limitRules } from './limits'
import type { Warning } from './model'
import { define, is, type Rules } from './options'
import { encodingNamed } from './text/decoders'

/** The options of every reader. */
export interface ReaderOptions extends LimitOptions {
  /** A WHATWG label such as `windows-1252`, or `utf-32le` or `utf-32be`. Default: detected. */
  encoding?: string
  /** Turns text into numbers and booleans where they print back the same: in all columns, or in those named. */
  dynamicTyping?: boolean | readonly string[]
  /** Finds the tables and records that the file's owner sees. Default: true, unless another option shapes the result. */
  tidy?: boolean
  /** Called once for each kind of guess, repair or omission in each sheet. */
  onWarning?: (warning: Warning) => void
  /** Logs the encoding, the sheets and the warnings to stderr. Cell values are not logged. */
  debug?: boolean
  /** The file's name, where the format depends on it. */
  fileName?: string
  /** Set by the plugin when the space has Flatfile's `headerSelection` entitlement. */
  headerSelectionEnabled?: boolean
}

const encoding = is.rule(
  'a known encoding such as "utf-8" or "windows-1252"',
  (value) => typeof value === 'string' && encodingNamed(value) !== undefined,
  'string',
)

export const readerRules: Rules<ReaderOptions> = {
  ...limitRules,
  encoding: define(encoding, 'such as windows-1252 (default: detected)'),
  dynamicTyping: define(
    is.either(is.boolean, is.listOf(is.string)),
    'make numbers and booleans of text that prints back the same',
    false,
  ),
  tidy: define(is.boolean, 'split, name and link sheets as their owner sees them (default: unless a flag shapes them)'),
  onWarning: is.function,
  debug: define(is.boolean, 'log the encoding, sheets and warnings', false),
  fileName: define(is.string, 'read the input as if it had this name'),
  headerSelectionEnabled: define(is.boolean, "read as for Flatfile's header selection", false),
}
