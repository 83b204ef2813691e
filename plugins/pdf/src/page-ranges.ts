import { is, optionAsSubject, type Rule, SheetliftError, say } from '@sheetlift/core'

type Pages = number | readonly number[] | string

const RANGE = /^\s*([1-9]\d*)\s*(?:(-)\s*([1-9]\d*)?\s*)?$/

function rangesIn(pages: Pages): [first: number, last: number][] {
  return String(pages)
    .split(',')
    .map((range) => {
      const [, first, dash, last] = RANGE.exec(range) ?? []
      return [Number(first), Number(dash ? (last ?? Number.POSITIVE_INFINITY) : first)]
    })
}

const anyPages = is.either(is.string, is.integer(1), is.listOf(is.integer(1)))

export const pagesRule: Rule = is.rule(
  'a page number, a list of them, or ranges such as "1-3,7,10-"',
  (value) => anyPages.accepts(value) && rangesIn(value as Pages).every(([first, last]) => first <= last),
  anyPages.shape,
)

/** The wanted pages in the file's order. A range may run past the end, but not start there. */
export function* pageNumbers(pages: Pages | undefined, pageCount: number): Generator<number> {
  let next = 1
  for (const [first, last] of rangesIn(pages ?? '1-').sort(([a], [b]) => a - b)) {
    if (first > pageCount && pages !== undefined) {
      const message = say`${optionAsSubject('pages')} asks for page ${first}, but the PDF ends with page ${pageCount}.`
      throw new SheetliftError('invalid_option', message)
    }
    for (next = Math.max(next, first); next <= Math.min(last, pageCount); next++) yield next
  }
}

/** "page 4", or "pages 1-3, 7". */
export function pagesInWords(numbers: number[]): string {
  const runs: number[][] = []
  for (const number of numbers) {
    const run = runs.at(-1)
    if (run?.at(-1) === number - 1) run[1] = number
    else runs.push([number])
  }
  return `${numbers.length === 1 ? 'page' : 'pages'} ${runs.map((run) => run.join('-')).join(', ')}`
}
