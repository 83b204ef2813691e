import { exceeded, FROM_ABOVE, FROM_LEFT, isFilled, type ReadContext, type Row, type Value } from '@sheetlift/core'
import type { MergedCellOptions, MergeTreatment } from '../options'

/** Rows and columns count from 0, and both ends are included. */
export interface Range {
  top: number
  left: number
  bottom: number
  right: number
}

interface Merge extends Range {
  how: MergeTreatment
  value?: Value
  started?: boolean
}

const COPY: MergeTreatment = { treatment: 'applyToAll' }

/** Applies a sheet's merged ranges to its rows, top to bottom. Unlike spans, they can hide cells that have values. */
export class Merges {
  private readonly all: Merge[]
  private next = 0
  private open: Merge[] = []

  constructor(
    ranges: Range[],
    { acrossColumns, acrossRows, acrossRanges }: MergedCellOptions,
    private readonly width: number,
    private readonly sheet: string,
    private readonly context: ReadContext,
  ) {
    const treatmentOf = ({ top, left, bottom, right }: Range): MergeTreatment =>
      (top === bottom ? acrossColumns : left === right ? acrossRows : acrossRanges) ?? COPY
    this.all = ranges.map((range) => ({ ...range, how: treatmentOf(range) })).sort((a, b) => a.top - b.top)
  }

  /** Whether a merge from an earlier row reaches the next one. */
  get active(): boolean {
    return this.open.length > 0
  }

  /** A first pass for `concatenate`, whose top cell needs the rows below it. */
  get joins(): boolean {
    return this.all.some(({ how }) => how.treatment === 'concatenate')
  }

  gather(row: Row, number: number): void {
    this.advanceTo(number)
    for (const merge of this.open) {
      if (merge.how.treatment !== 'concatenate') continue
      const covered = row.slice(merge.left, merge.right + 1)
      this.context.addCells(covered.length)
      for (const value of covered.filter(isFilled)) {
        merge.value = merge.value === undefined ? value : `${merge.value}${merge.how.separator ?? ','}${value}`
      }
      const { limits } = this.context
      if (String(merge.value).length > limits.maxCellLength) throw exceeded(limits, 'maxCellLength')
    }
  }

  rewind(): void {
    this.next = 0
    this.open = []
  }

  /** The row with its merges applied, and how each slot came by its value. Nothing if no merge touches it. */
  apply(stored: Row, number: number): { row: Row; origins: number[] } | undefined {
    this.advanceTo(number)
    if (!this.active) return undefined
    const row = stored.slice()
    const origins: number[] = []
    for (const merge of this.open) {
      if (merge.top === number) merge.value ??= stored[merge.left] ?? ''
      this.cover(row, origins, merge, !merge.started)
      merge.started = true
    }
    return { row, origins }
  }

  private advanceTo(number: number): void {
    while (this.next < this.all.length && this.all[this.next].top <= number) this.open.push(this.all[this.next++])
    if (this.active) this.open = this.open.filter(({ bottom }) => bottom >= number)
    this.context.addCells(this.open.length)
  }

  private cover(row: Row, origins: number[], merge: Merge, isTop: boolean): void {
    const { left, value = '', how } = merge
    const copies = how.treatment === 'applyToAll'
    if (!isFilled(value)) return
    const end = Math.min(merge.right + 1, this.width)
    this.context.addCells(end - left, copies ? value : undefined)
    this.context.addCells(Math.max(0, left - row.length))
    while (row.length < end) row.push('')
    if (isTop) row[left] = value
    for (let slot = isTop ? left + 1 : left; slot < end; slot++) {
      if (isFilled(row[slot]) && row[slot] !== value) {
        if (copies) continue
        if (how.treatment !== 'concatenate') {
          const message = 'A value hidden under a merged cell was left out.'
          this.context.warn('merged_value_left_out', message, { sheet: this.sheet })
        }
      }
      row[slot] = copies ? value : ''
      origins[slot] = isTop ? FROM_LEFT : FROM_ABOVE
    }
  }
}
