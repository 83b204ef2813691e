import { type ReadContext, tidied } from '@sheetlift/core'

const REASONS = {
  'aria-grid': 'Elements with the roles of a table were read as one.',
  'cell-tables': 'A small table in the cell of a record became the text of that cell.',
  'class-hidden': "What a class of the page's style sheet hides was left out.",
  'deep-nesting': 'A deeply nested table got a sheet, because tables around it only lay out the page.',
  'footnote-marks': 'Raised footnote marks were taken off their values.',
  'formula-text': 'Cells written as ="text" were read as that text.',
  'text-overflow': 'Text that only runs over empty cells was not copied into them.',
}

/** Counts the rules that act cell by cell or table by table, so that each is reported once for the file. */
export class Tally {
  private readonly counts = new Map<keyof typeof REASONS, number>()

  add(rule: keyof typeof REASONS): void {
    this.counts.set(rule, (this.counts.get(rule) ?? 0) + 1)
  }

  report(context: ReadContext): void {
    for (const [rule, count] of this.counts) context.choose(tidied(rule, REASONS[rule], count))
  }
}
