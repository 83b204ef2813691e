// sheetlift run examples/files/sales-report.html --listener examples/record-hook.js
import { recordHook } from '@flatfile/plugin-record-hook'
import { HTMLTableExtractor } from 'sheetlift'

export default function (listener) {
  listener.use(HTMLTableExtractor())

  // Hooks name a sheet by its slug and a column by its key: here the sheet Table_2 and the column Email.
  listener.use(
    recordHook('Table-2', (record) => {
      const email = String(record.get('email'))
      if (email.includes('@')) record.set('email', email.toLowerCase())
      else record.addError('email', 'Not an email address')
      return record
    }),
  )
}
