import { counted, figure } from '../ui/format'
import type { Page } from '../worker/table-store'

export function Pager({ shown, page, onPage }: { shown: Page; page: number; onPage(page: number): void }) {
  const { table, start, size, rows, numeric } = shown
  const last = Math.ceil(table.rowCount / size) - 1
  const step = (label: string, sign: string, to: number) => {
    const isOff = to === page || to < 0 || to > last
    return (
      <button
        type="button"
        class="page-step"
        aria-label={label}
        title={label}
        aria-disabled={isOff}
        onClick={() => isOff || onPage(to)}
      >
        {sign}
      </button>
    )
  }
  return (
    <div class="pager">
      <span aria-live="polite">
        {last > 0
          ? `Rows ${figure(start + 1)}–${figure(start + rows.length)} of ${figure(table.rowCount)}`
          : counted(table.rowCount, 'row')}
        {numeric.length < table.headers.length &&
          `, first ${numeric.length} of ${figure(table.headers.length)} columns`}
      </span>
      {last > 0 && (
        <div class="steps">
          {step('First page', '«', 0)}
          {step('Previous page', '‹', page - 1)}
          {step('Next page', '›', page + 1)}
          {step('Last page', '»', last)}
        </div>
      )}
    </div>
  )
}
