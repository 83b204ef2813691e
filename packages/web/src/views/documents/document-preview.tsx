import { useCall } from '../../engine/use-call'
import { Grid } from '../../grid/grid'
import { renderMarkup } from '../../grid/markup'
import { Scroller } from '../../ui/fields'
import { FailureNotice } from '../../ui/notices'
import type { Result } from '../../worker/result'

export function DocumentPreview({ result: { blob, extension } }: { result: Result }) {
  const { value, failure } = useCall('previewDocument', { blob, extension })
  if (!value) return <FailureNotice failure={failure} />
  const { markup, tables, isCut } = value
  return (
    <>
      <Scroller class="document" label="Rendered result">
        {renderMarkup(markup, (index) => (
          <Grid table={tables[index]} label={tables[index].name} />
        ))}
      </Scroller>
      {isCut && <p class="caption">This is the start; Copy and Download give all of it.</p>}
    </>
  )
}
