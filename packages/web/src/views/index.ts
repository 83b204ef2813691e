import type { ComponentType } from 'preact'
import { DOCUMENT_SAMPLES, type Sample, TABLE_SAMPLES } from '../input/samples'
import { TABLE_FILES } from '../ui/drop-zone'
import type { Source } from '../worker/protocol'
import { DocumentsView } from './documents/documents-view'
import { ImportView } from './import/import-view'
import { IMPORT_SAMPLES } from './import/samples'
import { TablesView } from './tables/tables-view'

export interface View {
  /** The address's fragment. */
  id: string
  label: string
  headline: string
  lead: string
  /** The formats that it takes, in words. */
  takes: string
  samples: Sample[]
  Component: ComponentType<{ source?: Source; openSaved(file: File): void }>
}

export const VIEWS: View[] = [
  {
    id: 'tables',
    label: 'Tables',
    headline: 'Any file to a clean table',
    lead: 'See the sheets in a report, an export or a workbook. Fix the header, pick the columns, and take them away in the format you need.',
    takes: TABLE_FILES,
    samples: TABLE_SAMPLES,
    Component: TablesView,
  },
  {
    id: 'documents',
    label: 'Documents',
    headline: 'One document, another format',
    lead: 'Convert between Markdown, HTML and plain text, or between JSON, YAML and CSV.',
    takes: 'Markdown, HTML, text, JSON, YAML or CSV, up to 100 MB',
    samples: DOCUMENT_SAMPLES,
    Component: DocumentsView,
  },
  {
    id: 'import',
    label: 'Import',
    headline: 'Any file to checked records',
    lead: 'Match a file’s columns to a template, see which cells break its rules, correct them in place, and take the records away.',
    takes: TABLE_FILES,
    samples: IMPORT_SAMPLES,
    Component: ImportView,
  },
]
