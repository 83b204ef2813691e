import {
  checkOptions,
  type Draft,
  extensionOf,
  type Format,
  Grid,
  headerPlanFor,
  isTidy,
  memoryStore,
  type ReadContext,
  readText,
  type Steps,
  type TextFile,
  tidied,
} from '@sheetlift/core'
import { findAlignment } from './aligned/find-alignment'
import { readAligned } from './aligned/read-aligned'
import { fileHasBareQuotes, mayHaveBareQuotes } from './bare-quotes'
import { declaredDelimiter, detectDelimiter, SAMPLE_LENGTH } from './detect-delimiter'
import { detectQuoting, lateEscape, quotingChoices } from './detect-quoting'
import { isMarkLine, warnOfStrayQuote } from './file-rules'
import { type DelimiterParserOptions, delimitedRules } from './options'
import { RowSplitter } from './row-splitter'
import { valueSharer } from './shared-values'
import { fenceAround, tidyDialect } from './tidy-dialect'
import { transformValues } from './transform'

const SHEET = 'Sheet1'

export const delimitedFormat: Format<DelimiterParserOptions> = {
  name: 'delimited',
  noSheets: 'The file is empty: it has no row with a value in it.',
  rules: delimitedRules,
  checkOptions: (options) => checkOptions(options, delimitedRules),
  *read(source, options, context) {
    const drafts = yield* readText(source, { encoding: options.encoding }, context, (file) =>
      readRows(file, options, context),
    )
    for (const [index, draft] of drafts.entries()) drafts[index] = yield* transformValues(draft, options, context)
    return drafts
  },
}

function* readRows(file: TextFile, options: DelimiterParserOptions, context: ReadContext): Steps<Draft[]> {
  const tidy = isTidy(options)
  const head = file.head(SAMPLE_LENGTH)
  const fence = tidy ? yield* fenceAround(file, head) : undefined
  const declared = declaredDelimiter(head)
  const given = options.delimiter ?? declared
  const namesDialect = (given ?? options.guessDelimiters ?? options.quote) !== undefined
  // The header and the footer are counted in rows, which aligned text has too.
  const mayBeAligned = isTidy({ ...options, header: undefined, skipFooter: undefined } as DelimiterParserOptions)
  const alignment = mayBeAligned && !namesDialect && !options.headerSelectionEnabled ? findAlignment(head) : undefined
  if (alignment) return yield* readAligned(file, alignment, options, context)
  const hints = { candidates: options.guessDelimiters, hint: impliedDelimiter(options) }
  const quoting = detectQuoting(head, given, { ...hints, quote: options.quote, escape: options.escape })
  const clues = { ...hints, ...quoting }
  const { delimiter, skipSpaces, choices } = tidy
    ? tidyDialect(head, given, clues)
    : { delimiter: given ?? detectDelimiter(head, clues), skipSpaces: undefined, choices: [] }
  context.detected.delimiter = delimiter
  quoting.escape ??= yield* lateEscape(file, head, delimiter, quoting.quote)
  const bareQuotes = mayHaveBareQuotes(delimiter, quoting) && (yield* fileHasBareQuotes(file))
  choices.push(...quotingChoices(quoting, options, bareQuotes))
  if (fence) choices.push(tidied('code-fence', 'The code fence around the text was left out.'))
  let spacedQuotes = 0

  const grid = new Grid(SHEET, options, context, {
    headerSelection: options.headerSelectionEnabled,
    headerPlan: headerPlanFor(options),
    keepBlankRows: options.skipEmptyLines === false,
    evenRows: true,
  })
  const shareValues = context.store === memoryStore ? valueSharer() : undefined
  yield* file.feed(
    new RowSplitter({
      delimiter,
      ...quoting,
      bareQuotes,
      unwrap: true,
      skipSpaces,
      limits: context.limits,
      onRow(row, offset) {
        if (isMarkLine(row, offset, declared)) return
        if (fence && (offset === fence.opens || offset === fence.closes)) return grid.skip(1)
        shareValues?.(row)
        grid.add(row, { offset })
      },
      onStrayQuote: (offset, isInner) => warnOfStrayQuote(context, SHEET, offset, isInner),
      onSpacedQuote: () => spacedQuotes++,
    }),
  )
  if (spacedQuotes > 0 && skipSpaces !== 'all') {
    choices.push(tidied('space-before-quote', 'A quote after a delimiter and spaces opened a field.', spacedQuotes))
  }
  for (const choice of choices) context.choose(choice, SHEET)
  return yield* grid.finish()
}

/** `format` is an option of `extract()`, which hands all of its options on. */
function impliedDelimiter({ format, fileName }: { format?: unknown; fileName?: string }): string | undefined {
  const names = [String(format).toLowerCase(), extensionOf(fileName)]
  const name = names.find((one) => one === 'csv' || one === 'tsv' || one === 'psv')
  return name === 'tsv' ? '\t' : name === 'psv' ? '|' : undefined
}
