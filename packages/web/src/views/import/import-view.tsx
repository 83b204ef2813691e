import { useCall } from '../../engine/use-call'
import { FailureNotice } from '../../ui/notices'
import type { Source } from '../../worker/protocol'
import { FileImport } from './file-import'
import { ReviewStep } from './review-step'
import { TemplatePanel } from './template-panel'
import { useWork } from './work'

interface ImportViewProps {
  source?: Source
  openSaved(file: File): void
}

export function ImportView({ source, openSaved }: ImportViewProps) {
  if (!source) return <TemplatePanel openSaved={openSaved} />
  return <SourceImport key={source.id} source={source} openSaved={openSaved} />
}

function SourceImport({ source, openSaved }: Required<ImportViewProps>) {
  const sniffed = useCall('isSavedImport', source.isSavedImport ? undefined : { source })
  const [work, change] = useWork(source)
  if (source.isSavedImport || sniffed.value) return <ReviewStep source={source} work={work} change={change} />
  if (sniffed.value === false) return <FileImport source={source} work={work} change={change} openSaved={openSaved} />
  return (
    <div aria-busy={sniffed.busy}>
      <FailureNotice failure={sniffed.failure} />
    </div>
  )
}
