import { isTidy } from '@sheetlift/core'
import { Checkbox, choicesOf, Select } from '../../ui/fields'
import { figure } from '../../ui/format'
import { DELIMITERS, ENCODINGS, INPUT_FORMATS } from './labels'
import type { Reading } from './use-workbook'

const AUTO = ['', 'Auto-detect'] as const
const LAST_HEADER_ROW = 1_000_000

/** Only the settings that bear on this file. One that is set always shows, so that it can be undone. */
export function ReadSettingsPanel({ reading, isText }: { reading: Reading; isText: boolean }) {
  const { value: workbook, settings, change, sheet, header, setHeader } = reading
  const format = settings.format ?? workbook?.format
  const records: (readonly [string, string])[] = (workbook?.recordPaths ?? []).map(
    ({ path, count }) => [`/${path}`, `${path} (${figure(count)})`] as const,
  )
  const { recordPath } = settings
  if (recordPath && !records.some(([path]) => path === recordPath)) records.push([recordPath, recordPath])

  return (
    <section class="card settings" aria-labelledby="reading">
      <h2 id="reading">Reading</h2>
      <div class="fields">
        <Select
          label="Input format"
          value={settings.format ?? ''}
          choices={[AUTO, ...choicesOf(INPUT_FORMATS)]}
          onChange={(choice) => change({ format: choice || undefined })}
        />
        {!isText && (format !== 'spreadsheet' || settings.encoding) && (
          <Select
            label="Encoding"
            value={settings.encoding ?? ''}
            choices={[AUTO, ...ENCODINGS.map((label) => [label, label.toUpperCase()] as const)]}
            onChange={(choice) => change({ encoding: choice || undefined })}
          />
        )}
        {(format === 'delimited' || format === undefined) && (
          <Select
            label="Delimiter"
            value={settings.delimiter ?? ''}
            choices={[AUTO, ...choicesOf(DELIMITERS)]}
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
              placeholder={header === false ? 'None' : 'Auto-detect'}
              value={header || ''}
              onInput={({ currentTarget }) =>
                currentTarget.validity.valid && setHeader(currentTarget.valueAsNumber || undefined)
              }
            />
          </label>
        )}
      </div>
      {records.length > 0 && (
        <Select
          label="Record element"
          value={recordPath ?? ''}
          choices={[AUTO, ...records]}
          onChange={(choice) => change({ recordPath: choice || undefined })}
        />
      )}
      {sheet?.isGrid && (
        <Checkbox
          label="First row is the header"
          checked={header !== false}
          onChange={(on) => setHeader(on ? undefined : false)}
        />
      )}
      <Checkbox label="Tidy reports" checked={isTidy(settings)} onChange={(tidy) => change({ tidy })} />
      {workbook?.sheets.some(({ totals }) => totals.length > 0) && (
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
