import { useEffect, useState } from 'preact/hooks'
import { useScope } from '../../engine/scope'
import { useCall } from '../../engine/use-call'
import { OutputPanel } from '../../output/output-panel'
import { Checkbox, choicesOf, Select } from '../../ui/fields'
import { figure } from '../../ui/format'
import { Facts } from '../../ui/notices'
import { useStateOf } from '../../ui/use-state-of'
import type { ConversionName, DocumentOptions } from '../../worker/convert-document'
import type { Source } from '../../worker/protocol'
import { CONVERSIONS, conversionFor } from './conversions'
import { DocumentPreview } from './document-preview'

const TEXT_OPTIONS = {
  linkUrls: 'Link URLs',
  linkEmails: 'Link email addresses',
  preserveIndent: 'Keep indents',
  hardBreaks: 'Keep line breaks',
}
const TEXT_DEFAULTS = { linkUrls: true, linkEmails: false, preserveIndent: true, hardBreaks: false }
const LAYOUTS = { '': 'By shape', table: 'Table', list: 'List', definition: 'Definition list' }
const COUNTS: Record<string, string> = {
  headings: 'Headings',
  paragraphCount: 'Paragraphs',
  wordCount: 'Words',
  urlCount: 'URLs',
  keyCount: 'Keys',
  rowCount: 'Rows',
  rows: 'Rows',
  columns: 'Columns',
}

export function DocumentsView({ source }: { source?: Source }) {
  const { announce } = useScope()
  const [lastChosen, setLastChosen] = useState<ConversionName>('markdownToHtml')
  const [conversion, setConversion] = useStateOf(source?.id, conversionFor(source, lastChosen))
  const [options, setOptions] = useState<DocumentOptions>(TEXT_DEFAULTS)
  const result = useCall('convertDocument', source && { source, conversion, options })
  const { value } = result
  useEffect(() => value && announce(`Converted ${CONVERSIONS[conversion]}.`), [value])

  const counts = Object.entries(value?.meta ?? {}).filter(([key, count]) => key in COUNTS && count !== undefined)
  return (
    <OutputPanel
      result={result}
      inputName={source?.fileName}
      controls={
        <>
          <Select
            label="Conversion"
            value={conversion}
            choices={choicesOf(CONVERSIONS)}
            onChange={(chosen) => {
              setLastChosen(chosen)
              setConversion(chosen)
            }}
          />
          {conversion === 'textToHtml' &&
            choicesOf(TEXT_OPTIONS).map(([name, label]) => (
              <Checkbox
                key={name}
                label={label}
                checked={options[name] === true}
                onChange={(on) => setOptions({ ...options, [name]: on })}
              />
            ))}
          {conversion === 'jsonToHtml' && (
            <Select
              label="Layout"
              value={options.format ?? ''}
              choices={choicesOf(LAYOUTS)}
              onChange={(format) => setOptions({ ...options, format: format || undefined })}
            />
          )}
        </>
      }
      notes={<Facts facts={counts.map(([key, count]) => [COUNTS[key], figure(count?.length ?? count ?? 0)])} />}
      preview={value && <DocumentPreview result={value} />}
    />
  )
}
