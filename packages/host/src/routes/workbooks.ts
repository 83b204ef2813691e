import { check } from '../checks'
import { type Call, data, fieldsOf, matches, type Reply, route, success } from '../http'
import type { HostSheet, HostWorkbook, SheetConfig } from '../model'
import { patch } from '../platform'
import { RecordStore } from '../record-store'

export const workbookRoutes = {
  'workbooks.create': route('POST', '/v1/workbooks', create),
  'workbooks.list': route('GET', '/v1/workbooks', ({ platform, query }) =>
    data(
      [...platform.workbooks.values()].filter(({ spaceId, name, namespace, labels, treatments }) =>
        matches(query, { spaceId, name, namespace, label: labels, treatment: treatments }),
      ),
    ),
  ),
  'workbooks.get': route('GET', '/v1/workbooks/:id', ({ platform, id }) => data(platform.workbooks.find(id))),
  'workbooks.delete': route('DELETE', '/v1/workbooks/:id', ({ platform, id }) => {
    for (const sheet of platform.workbooks.find(id).sheets) platform.sheets.delete(sheet.id)
    platform.workbooks.delete(id)
    for (const { file } of platform.files.values()) if (file.workbookId === id) delete file.workbookId
    return success()
  }),
  'sheets.list': route('GET', '/v1/sheets', ({ platform, query }) => {
    const workbookId = query.get('workbookId')
    check(workbookId, 'workbookId is required')
    return data(platform.workbooks.find(workbookId).sheets)
  }),
  'sheets.get': route('GET', '/v1/sheets/:id', ({ platform, id }) => data(platform.sheets.find(id).sheet)),
  'sheets.updateSheet': route('PATCH', '/v1/sheets/:id', (call) => {
    const { name, slug, metadata } = fieldsOf<HostSheet>(call)
    return data(patch(call.platform.sheets.find(call.id).sheet, { name, slug, metadata }))
  }),
  'sheets.getRecordCounts': route('GET', '/v1/sheets/:id/counts', ({ platform, id }) =>
    data({ success: true, counts: platform.cachedCounts(id) }),
  ),
}

function create(call: Call): Reply {
  const { platform } = call
  const {
    name,
    sheets: configs = [],
    ...rest
  } = fieldsOf<Omit<HostWorkbook, 'sheets'> & { sheets: SheetConfig[] }>(call)
  check(typeof name === 'string', 'name is required')
  check(Array.isArray(configs) && configs.every(isSheetConfig), 'Each sheet needs a name, and fields with keys')
  const { spaceId, environmentId } = platform.context
  const workbook: HostWorkbook = { spaceId, environmentId, ...rest, ...platform.newResource('wb'), name, sheets: [] }
  for (const config of configs) {
    const { name, slug = name, metadata } = config
    const sheet = { ...platform.newResource('sh'), workbookId: workbook.id, name, slug, config, metadata }
    workbook.sheets.push(sheet)
    platform.sheets.set(sheet.id, { sheet, records: new RecordStore(platform.storage, `${platform.newId('rc')}x`) })
  }
  platform.workbooks.set(workbook.id, workbook)
  return data(workbook)
}

function isSheetConfig(config: SheetConfig | null): boolean {
  if (typeof config?.name !== 'string' || !Array.isArray(config.fields)) return false
  return config.fields.every((field) => typeof field?.key === 'string')
}
