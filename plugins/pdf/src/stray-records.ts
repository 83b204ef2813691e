import { excerpt, type ReadContext } from '@sheetlift/core'
import { holdsCentreOf, type Page } from './page/model'
import { pagesInWords } from './page-ranges'
import { isPriced, type Line, linesOf } from './tables/lines'
import type { PageTable } from './tables/model'

const GROUPED_AMOUNT = /\d[.,' ]\d{3}[.,]\d\d\b/
const LONGEST_QUOTE = 100

/** A chart's labels are only plain figures. */
const isLikeRecord = (line: Line): boolean =>
  isPriced(line) &&
  line.phrases.some(({ kind, text }) => kind === 'text' || kind === 'date' || GROUPED_AMOUNT.test(text))

/** Tables are found by their look, which can mislead. This tells of the lines with amounts that no sheet got. */
export class StrayRecords {
  private readonly pages: number[] = []
  private count = 0
  private first = ''

  check({ number, words }: Page, delivered: readonly PageTable[]): void {
    const left = words.filter((word) => word.turn === 0 && !delivered.some((table) => holdsCentreOf(table, word)))
    const lines = linesOf(left, []).filter(isLikeRecord)
    if (lines.length === 0) return
    this.pages.push(number)
    this.count += lines.length
    this.first ||= lines[0].phrases.map(({ text }) => text).join(' | ')
  }

  report(context: ReadContext): void {
    if (this.count === 0) return
    const lines = this.count === 1 ? 'A line with amounts is' : `${this.count} lines with amounts are`
    context.warn(
      'stray_records',
      `${lines} in no table, and so in no sheet. See ${pagesInWords(this.pages)}, from "${excerpt(this.first, LONGEST_QUOTE)}".`,
    )
  }
}
