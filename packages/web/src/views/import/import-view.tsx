import { useCall } from '../../engine/use-call'
import { FailureNotice } from '../../ui/notices'
import type { Source } from '../../worker/protocol'
import { Downloads } from './downloads'
import { FileImport } from './file-import'
import { ReviewStep, type ReviewStepProps } from './review-step'
import { TemplatePanel } from './template-panel'
import { chosenTemplate, useWork } from './work'

interface ImportViewProps {
  source?: Source
  openSaved(file: File): void
}

const ending: ReviewStepProps['ending'] = (request, { counts }) => <Downloads request={request} counts={counts} />

export function ImportView({ source, openSaved }: ImportViewProps) {
  if (!source) return <TemplatePanel openSaved={openSaved} />
  return <SourceImport key={source.id} source={source} openSaved={openSaved} />
}

function SourceImport({ source, openSaved }: Required<ImportViewProps>) {
  const sniffed = useCall('isSavedImport', source.isSavedImport ? undefined : { source })
  const [work, change] = useWork(source)
  const template = chosenTemplate.use()
  const shared = { source, work, change, ending }
  if (source.isSavedImport || sniffed.value) return <ReviewStep {...shared} />
  if (sniffed.value === false) {
    return (
      <FileImport
        {...shared}
        template={template}
        heading={(sheet) => <TemplatePanel sheet={sheet} openSaved={openSaved} />}
      />
    )
  }
  return (
    <div aria-busy={sniffed.busy}>
      <FailureNotice failure={sniffed.failure} />
    </div>
  )
}
