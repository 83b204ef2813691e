import type { InspectedChoice } from '@sheetlift/formats/browser'
import { useRef } from 'preact/hooks'
import type { Reading } from './use-workbook'

/** A file can leave out hundreds of sheets, each by a choice of its own. */
const MOST_SHOWN = 30

/** Why the file and the shown sheet are read as they are, with a button for each other way. */
export function ChoicesPanel({ reading }: { reading: Reading }) {
  const { value: workbook, sheet, isCorrected, take, detectAll } = reading
  const heading = useRef<HTMLHeadingElement>(null)
  const ofFile = workbook?.choices ?? []
  const choices: InspectedChoice[] = [...ofFile.slice(0, MOST_SHOWN), ...(sheet?.choices.slice(0, MOST_SHOWN) ?? [])]
  const hidden = ofFile.length + (sheet?.choices.length ?? 0) - choices.length
  if (choices.length === 0 && !isCorrected) return null

  // The button goes away with the choice that it changes, and would take the focus with it.
  const keepingFocus = (act: () => void) => () => {
    heading.current?.focus()
    act()
  }
  return (
    <section class="card settings choices" aria-labelledby="choices">
      <h2 id="choices" tabIndex={-1} ref={heading}>
        Why it is read this way
      </h2>
      <ul>
        {choices.map(({ reason, alternatives, sheet: leftOut }, index) => (
          <li key={`${index} ${reason}`}>
            <p>{leftOut === undefined ? reason : `${leftOut}: ${reason}`}</p>
            {alternatives.map(({ effect, options }) => (
              <button key={effect} type="button" class="link" onClick={keepingFocus(() => take(options))}>
                {effect.charAt(0).toUpperCase() + effect.slice(1)}
              </button>
            ))}
          </li>
        ))}
      </ul>
      {hidden > 0 && <p>{hidden} more are not shown.</p>}
      {isCorrected && (
        <button type="button" onClick={keepingFocus(detectAll)}>
          Undo my choices
        </button>
      )}
    </section>
  )
}
