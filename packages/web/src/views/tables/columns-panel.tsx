import { useState } from 'preact/hooks'
import { figure } from '../../ui/format'
import type { ColumnEdit } from '../../worker/write-sheets'

const SEARCH_FROM = 16
const MOST_LISTED = 200

export type ColumnEdits = ReadonlyMap<string, ColumnEdit>

interface ColumnsPanelProps {
  headers: string[]
  edits: ColumnEdits
  onChange(edits: ColumnEdits): void
}

export function ColumnsPanel({ headers, edits, onChange }: ColumnsPanelProps) {
  const [search, setSearch] = useState('')
  const canSearch = headers.length >= SEARCH_FROM
  const found = headers.filter((header) => !canSearch || header.toLowerCase().includes(search.toLowerCase()))
  const kept = headers.filter((header) => !edits.get(header)?.dropped).length
  const edit = (changed: string[], change: Partial<ColumnEdit>): void =>
    onChange(
      new Map([...edits, ...changed.map((header) => [header, { ...edits.get(header), ...change, header }] as const)]),
    )

  return (
    <section class="card settings" aria-labelledby="columns">
      <div class="heading">
        <h2 id="columns">Columns</h2>
        <span>
          {figure(kept)} of {figure(headers.length)}
        </span>
        <button type="button" class="link" onClick={() => edit(found, { dropped: false })}>
          Keep all
        </button>
        <button type="button" class="link" onClick={() => edit(found, { dropped: true })}>
          Drop all
        </button>
      </div>
      {canSearch && (
        <input
          type="search"
          aria-label="Find a column"
          placeholder="Find a column"
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
      )}
      <ul class="columns">
        {found.slice(0, MOST_LISTED).map((header) => (
          <li key={header}>
            <input
              type="checkbox"
              aria-label={`Keep ${header}`}
              checked={!edits.get(header)?.dropped}
              onChange={(event) => edit([header], { dropped: !event.currentTarget.checked })}
            />
            <input
              type="text"
              aria-label={`Rename ${header}`}
              placeholder={header}
              spellcheck={false}
              value={edits.get(header)?.name ?? header}
              onInput={(event) => edit([header], { name: event.currentTarget.value })}
            />
          </li>
        ))}
      </ul>
      {found.length > MOST_LISTED && (
        <p class="caption">Search to find the other {figure(found.length - MOST_LISTED)}.</p>
      )}
    </section>
  )
}
