import { Select } from '../../ui/fields'
import { figure } from '../../ui/format'
import { rove } from '../../ui/roving'
import type { TableHandle } from '../../worker/table-store'

const MOST_TABS = 30

interface SheetTabsProps {
  sheets: TableHandle[]
  current: TableHandle
  onShow(name: string): void
}

export function SheetTabs({ sheets, current, onShow }: SheetTabsProps) {
  if (sheets.length > MOST_TABS) {
    const choices = sheets.map(({ name, rowCount }) => [name, `${name} (${figure(rowCount)})`] as const)
    return (
      <div class="toolbar">
        <Select label="Sheet" value={current.name} choices={choices} onChange={onShow} />
      </div>
    )
  }
  return (
    <div
      class="tabs"
      role="tablist"
      aria-label="Sheets"
      onKeyDown={(event) => {
        const to = rove(event, [...event.currentTarget.querySelectorAll('button')], 'ArrowLeft', 'ArrowRight')
        if (to !== undefined) onShow(sheets[to].name)
      }}
    >
      {sheets.map(({ name, rowCount }) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-selected={name === current.name}
          aria-controls="sheet"
          tabIndex={name === current.name ? 0 : -1}
          onClick={() => onShow(name)}
        >
          {name} <span class="count">{figure(rowCount)}</span>
        </button>
      ))}
    </div>
  )
}
