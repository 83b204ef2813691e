import { hasBareQuotes, mayHaveBareQuotes } from './bare-quotes'
import { detectDelimiter, wholeLinesOf } from './detect-delimiter'
import { detectQuoting, type Quoting } from './detect-quoting'
import type { RowSplitterOptions } from './row-splitter'

/** What a `RowSplitter` needs beyond the `given` options, for a text that can be read only once. `head` is its start. */
export function detectDialect(
  head: string,
  given: Quoting & { delimiter?: string } = {},
): Pick<RowSplitterOptions, 'delimiter' | 'quote' | 'escape' | 'bareQuotes'> {
  const quoting = detectQuoting(head, given.delimiter, given)
  const delimiter = given.delimiter ?? detectDelimiter(head, quoting)
  return {
    delimiter,
    ...quoting,
    bareQuotes: mayHaveBareQuotes(delimiter, quoting) && hasBareQuotes(wholeLinesOf(head)),
  }
}
