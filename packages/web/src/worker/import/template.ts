import { checkTemplate, inferTemplate, previewImport, type Template } from '@sheetlift/importer/browser'
import { tableOf } from '../table-store'
import { parseJson } from './json'

const LARGEST_TEMPLATE = 10 * 1024 * 1024

export async function readTemplate({ blob }: { blob: Blob }): Promise<Template> {
  if (blob.size > LARGEST_TEMPLATE) throw new Error('This file is over 10 MB, which is too large for a template.')
  const template = checkTemplate(parseJson(new Uint8Array(await blob.arrayBuffer()), 'The template') as Template)
  // Only an import finds an unknown validator or a bad pattern, so an empty one is tried.
  await previewImport({ headers: [], data: [] }, template)
  return template
}

export const draftTemplate = ({ id }: { id: string }): Template => checkTemplate(inferTemplate(tableOf(id)))
