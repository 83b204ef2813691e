import type { Field, Message } from '@sheetlift/importer/browser'
import { useId, useRef, useState } from 'preact/hooks'
import type { CellReview } from '../../worker/cell-extras'
import { CellEditor } from './cell-editor'

const LEVELS: Record<Message['type'], [sign: string, name: string]> = {
  error: ['✕', 'Error'],
  warn: ['!', 'Warning'],
  info: ['i', 'Note'],
}

interface ReviewCellProps {
  cell: CellReview
  /** The value as it will be written. */
  text: string
  name: string
  field?: Field
  isFirst: boolean
  onCorrect(value: string): void
}

export function ReviewCell({ cell, text, name, field, isFirst, onCorrect }: ReviewCellProps) {
  const { messages, isCorrected, isLocked } = cell
  const [isEditing, setEditing] = useState(false)
  const button = useRef<HTMLButtonElement>(null)
  const messagesId = useId()
  const isInvalid = messages.some(({ type }) => type === 'error')
  const look = isInvalid ? 'invalid' : isCorrected ? 'corrected' : ''
  const edit = () => setEditing(!isLocked)

  return (
    <div class={`cell ${look}`}>
      <button
        type="button"
        ref={button}
        // The first cell is the way into the grid for the arrow keys.
        tabIndex={isInvalid || isFirst ? 0 : -1}
        aria-label={`${name}: ${text || 'empty'}${isCorrected ? ', corrected' : ''}`}
        aria-describedby={messages.length > 0 ? messagesId : undefined}
        onClick={edit}
        // Leaving another cell can move this one before the click ends.
        onMouseDown={(event) => {
          if (event.button !== 0 || isLocked) return
          event.preventDefault()
          edit()
        }}
        onPaste={(event) => {
          // Elsewhere on the page, a paste takes the place of the whole file.
          event.preventDefault()
          const pasted = event.clipboardData?.getData('text/plain').trim()
          if (pasted && !isLocked) onCorrect(pasted)
        }}
        onKeyDown={(event) => (event.key === 'F2' ? edit() : moveFocus(event))}
      >
        {text}
      </button>
      {isEditing && (
        <CellEditor
          input={cell.input}
          name={name}
          field={field}
          describedBy={messages.length > 0 ? messagesId : undefined}
          onLeave={() => button.current?.focus()}
          onDone={(value) => {
            setEditing(false)
            if (value !== undefined) onCorrect(value)
          }}
        />
      )}
      {messages.length > 0 && (
        <ul id={messagesId}>
          {messages.map(({ type, message }, index) => (
            <li key={index} class={`level-${type}`}>
              <span role="img" aria-label={LEVELS[type]?.[1]}>
                {LEVELS[type]?.[0]}
              </span>
              {forPeople(message)}
            </li>
          ))}
        </ul>
      )}
    </div>
  )
}

const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
}

function moveFocus(event: KeyboardEvent): void {
  const cell = (event.target as HTMLElement).closest('td')
  const row = cell?.closest('tr')
  if (!cell || !row || !Object.hasOwn(MOVES, event.key)) return
  event.preventDefault()
  const [down, right] = MOVES[event.key]
  const next = row.closest('tbody')?.rows[row.sectionRowIndex + down]?.cells[cell.cellIndex + right]
  next?.querySelector('button')?.focus()
}

/** The importer's messages name its options, which the page has as settings. */
const forPeople = (message: string): string =>
  String(message)
    .replace(/\b(set) the decimal option to "[,.]"(?: or "[,.]")?/i, '$1 Decimal mark')
    .replace(/\b(set) the dateOrder option to "dmy" or "mdy"/i, '$1 Date order')
    .replace('the dateOrder option', 'Date order')
    .replace('Set the mapping option', 'Choose them under Columns')
