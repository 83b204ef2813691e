import type { ComponentChildren } from 'preact'
import { useRef } from 'preact/hooks'
import { useCall } from '../engine/use-call'
import { FailureNotice } from '../ui/notices'
import { rove } from '../ui/roving'
import { useStateOf } from '../ui/use-state-of'
import type { Sort } from '../worker/sort'
import type { Page, TableHandle } from '../worker/table-store'
import { renderMarkup } from './markup'
import { Pager } from './pager'

export interface GridProps {
  table: TableHandle
  label: string
  /** Changes when the worker has changed the rows in place. The page and the order are kept. */
  revision?: number
  /** Rows to show above the header. */
  preamble?: { number: number; cells: string[] }[]
  /** What stands in the header's own number cell. */
  headerNumber?: string
  /** Another name for a column, or that it is left out. */
  columnLook?(header: string): { name?: string; dropped?: boolean } | undefined
  /** What a cell shows. Default: its text. */
  renderCell?(row: Page['rows'][number], column: number, isFirstRow: boolean): ComponentChildren
  /** Makes the rows clickable. */
  onPickHeader?(rowNumber: number): void
}

const textOfCell: NonNullable<GridProps['renderCell']> = ({ cells, markup }, column) =>
  markup ? renderMarkup(markup[column]) : cells[column]

/** One page of a table that the worker holds. */
export function Grid(props: GridProps) {
  const { table, label, preamble = [], headerNumber, columnLook, renderCell = textOfCell, onPickHeader } = props
  const [{ page, sort }, setView] = useStateOf<{ page: number; sort?: Sort }>(table.id, { page: 0 })
  const { value: shown, failure, busy } = useCall('pageOf', { id: table.id, page, sort, revision: props.revision })
  const box = useRef<HTMLElement>(null)
  if (!shown) return busy ? <div aria-busy="true" /> : <FailureNotice failure={failure} />

  const headers = shown.table.headers.slice(0, shown.numeric.length)
  const looks = headers.map((header) => columnLook?.(header))
  const classes = looks.map(
    (look, column) => `${shown.numeric[column] ? 'numeric' : ''} ${look?.dropped ? 'dropped' : ''}`,
  )
  const firstNumber = (preamble[0] ?? shown.rows[0])?.number

  function sortBy(column: number): void {
    const direction = sort?.column !== column ? 'ascending' : sort.direction === 'ascending' && 'descending'
    setView({ page: 0, sort: direction ? { column, direction } : undefined })
  }

  function pick(number: number, event: MouseEvent): void {
    const isSelectingText = !(event.target instanceof HTMLButtonElement) && getSelection()?.isCollapsed === false
    if (isSelectingText || busy) return
    // The row's button is about to go.
    box.current?.focus({ preventScroll: true })
    onPickHeader?.(number)
  }

  const moveFocus = (event: KeyboardEvent) =>
    rove(event, [...(box.current?.querySelectorAll<HTMLElement>('.number button') ?? [])], 'ArrowUp', 'ArrowDown')

  const row = (number: number, cells: ComponentChildren, kind?: string) => (
    <tr key={number} class={kind} onClick={onPickHeader && ((event) => pick(number, event))}>
      <th scope="row" class="number">
        {onPickHeader ? (
          <button
            type="button"
            aria-label={`Make row ${number} the header`}
            tabIndex={number === firstNumber ? 0 : -1}
            onKeyDown={moveFocus}
          >
            {number}
          </button>
        ) : (
          number
        )}
      </th>
      {cells}
    </tr>
  )

  const preambleCells = (cells: string[]) =>
    cells.length === 1 ? (
      <td colSpan={headers.length}>{cells[0]}</td>
    ) : (
      headers.map((_, column) => <td key={column}>{cells[column]}</td>)
    )

  return (
    <div class="grid" aria-busy={busy}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll it */}
      <section class="grid-box" ref={box} aria-label={label} tabIndex={0}>
        <table class={onPickHeader && 'pickable'}>
          <thead>
            {preamble.map(({ number, cells }) => row(number, preambleCells(cells), 'preamble'))}
            <tr class="header">
              <th scope="col" class="number">
                <span class="unseen">Row </span>
                {headerNumber}
              </th>
              {headers.map((header, column) => (
                <th
                  key={column}
                  scope="col"
                  class={classes[column]}
                  aria-sort={sort?.column === column ? sort.direction : undefined}
                >
                  <button type="button" onClick={() => sortBy(column)}>
                    {looks[column]?.name?.trim() || header || <span class="unseen">Column {column + 1}</span>}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.rows.map((each, index) =>
              row(
                each.number,
                headers.map((_, column) => (
                  <td key={column} class={classes[column]}>
                    <div>{renderCell(each, column, index === 0)}</div>
                  </td>
                )),
              ),
            )}
          </tbody>
        </table>
      </section>
      <Pager
        shown={shown}
        page={page}
        onPage={(to) => {
          setView({ page: to, sort })
          box.current?.scrollTo({ top: 0 })
        }}
      />
    </div>
  )
}
