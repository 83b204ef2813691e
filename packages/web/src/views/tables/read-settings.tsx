import { isTidy } from '@sheetlift/core'
import { Checkbox, choicesOf, Select } from '../../ui/fields'
import { figure } from '../../ui/format'
import { DELIMITERS, ENCODINGS, INPUT_FORMATS } from './labels'
import type { Reading } from './use-workbook'

const AUTO = ['', 'Auto-detect'] as const
const LAST_HEADER_ROW = 1_000_000

/** A host or a choice's alternative can set a value that the list lacks. */
function choicesWith<Value extends string>(listed: readonly (readonly [Value, string])[], value?: Value) {
  const isListed = !value || listed.some(([each]) => each === value)
  return [AUTO, ...listed, ...(isListed ? [] : [[value, value] as const])]
}

export function ReadSettingsPanel({ reading }: { reading: Reading }) {
  const { value: workbook, settings, change, controls, sheet, setHeader } = reading
  const header = reading.header ?? settings.header
  const records = (workbook?.recordPaths ?? []).map(
    ({ path, count }) => [`/${path}`, `${path} (${figure(count)})`] as const,
  )
  const { recordPath } = settings

  return (
    <section class="card settings" aria-labelledby="reading">
      <h2 id="reading">Reading</h2>
      <div class="fields">
        <Select
          label="Input format"
          value={settings.format ?? ''}
          choices={choicesWith(choicesOf(INPUT_FORMATS), settings.format)}
          onChange={(choice) => change({ format: choice || undefined })}
        />
        {controls.includes('encoding') && (
          <Select
            label="Encoding"
            value={settings.encoding ?? ''}
            choices={choicesWith(
              ENCODINGS.map((label) => [label, label.toUpperCase()] as const),
              settings.encoding,
            )}
            onChange={(choice) => change({ encoding: choice || undefined })}
          />
        )}
        {controls.includes('delimiter') && (
          <Select
            label="Delimiter"
            value={settings.delimiter ?? ''}
            choices={choicesWith(choicesOf(DELIMITERS), settings.delimiter)}
            onChange={(choice) => change({ delimiter: choice || undefined })}
          />
        )}
        {sheet?.isGrid && (
          <label class="field">
            <span>Header row</span>
            <input
              key={sheet.name}
              type="number"
              min={1}
              max={LAST_HEADER_ROW}
              placeholder={header === false ? 'None' : header ? String(header) : 'Auto-detect'}
              value={reading.header || ''}
              onInput={({ currentTarget }) =>
                currentTarget.validity.valid && setHeader(currentTarget.valueAsNumber || undefined)
              }
            />
          </label>
        )}
      </div>
      {controls.includes('recordPath') && (
        <Select
          label="Record element"
          value={recordPath ?? ''}
          choices={choicesWith(records, recordPath)}
          onChange={(choice) => change({ recordPath: choice || undefined })}
        />
      )}
      {sheet?.isGrid && (
        <Checkbox
          label="First row is the header"
          checked={header !== false}
          onChange={(on) => setHeader(on && (settings.header === false ? 1 : undefined))}
        />
      )}
      <Checkbox label="Tidy reports" checked={isTidy(settings)} onChange={(tidy) => change({ tidy })} />
      {controls.includes('totals') && (
        <Checkbox
          label="Leave out totals"
          checked={settings.totals === 'drop'}
          onChange={(on) => change({ totals: on ? 'drop' : 'keep' })}
        />
      )}
      <Checkbox
        label="Dynamic typing"
        checked={settings.dynamicTyping === true}
        onChange={(dynamicTyping) => change({ dynamicTyping })}
      />
    </section>
  )
}
