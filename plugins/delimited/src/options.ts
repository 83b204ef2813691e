import {
  define,
  type GridOptions,
  gridRules,
  type HeaderDetectionOptions,
  headerDetectionRules,
  is,
  type Rules,
} from '@sheetlift/core'

export interface DelimiterParserOptions extends GridOptions, HeaderDetectionOptions {
  /** One or more characters. Default: the one that a `sep=` line names, or else detected. */
  delimiter?: string
  /** The delimiters that detection chooses from. Default: `,` `;` tab `|`. */
  guessDelimiters?: readonly string[]
  /** The character around a field, or `'none'`. Default: `"`, or `'` where that is detected. */
  quote?: string
  /** With a backslash, `\"` is a quote. A doubled quote always is. Default: `"`, or a backslash where that is detected. */
  escape?: string
  /** `false` keeps the blank rows that have data below them. `'greedy'` is the same as `true`, the default. */
  skipEmptyLines?: boolean | 'greedy'
  /**
   * Runs once on each value. Return the value to use, or nothing to keep it. It runs after `dynamicTyping`, so with
   * that option declare the parameter as `Value`.
   */
  transform?: (value: string, place: { sheet: string; column: string }) => unknown
}

const delimiter = is.rule(
  'one or more characters, with no quote or line break',
  (value) => typeof value === 'string' && /^[^"\r\n\ufeff]+$/.test(value),
  'string',
)

const delimiters = is.rule(
  `a list that is not empty, each item ${delimiter.expected}`,
  (value) => Array.isArray(value) && value.length > 0 && value.every(delimiter.accepts),
  { listOf: 'string' },
)

const character = is.rule(
  'one character other than a line break',
  (value) => typeof value === 'string' && /^[^\r\n]$/.test(value),
  'string',
)

const quote = is.rule(
  'one character other than white space, or "none"',
  (value) => typeof value === 'string' && /^(?:\S|none)$/.test(value),
  'string',
)

export const delimitedRules: Rules<DelimiterParserOptions> = {
  ...gridRules,
  ...headerDetectionRules,
  delimiter: define(delimiter, 'what stands between the fields read; "tab" is a tab (default: detected)'),
  guessDelimiters: define(delimiters, 'a delimiter to detect'),
  quote: define(quote, 'the character around a field, or "none" (default: detected)'),
  escape: define(character, 'with a backslash, \\" is a quote', '"'),
  skipEmptyLines: define(is.oneOf(true, false, 'greedy'), 'keep blank rows, in workbooks too', true),
  transform: is.function,
}
