import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { json } from 'node:stream/consumers'
import { useBrowser } from '@sheetlift/shared/browser'
import { expect, test } from 'vitest'
import { outputOf, root } from '../cli/command'
import { serve, visit } from '../web/embedding'
import { expectToCompile, INSTALL_TIMEOUT, pack, projectWith } from './project'

const browser = useBrowser()
const GUIDE = readFileSync(join(root, 'docs/embedding.md'), 'utf8')
const fromGuide = (language) => new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'm').exec(GUIDE)[1]

// YAML, so that a reader has to be found on demand, beside the worker.
const CONTACTS = ['contacts.yaml', '- email: A@example.com\n- email: b@example.com\n']

const TYPED_USE = `
  import { type ImporterOptions, openImporter } from 'sheetlift/embed'
  import type { RecordHook } from 'sheetlift/importer'

  const recordHook: RecordHook = (record) => record.set('a', 1)
  const options: ImporterOptions = {
    template: { name: 'A', fields: [{ key: 'a', type: 'number' }] },
    recordHook,
    reading: { includeHidden: true, nested: 'rows', quote: "'", recordPath: 'order' },
    onSubmit: async (records) => records.map(({ rowId }) => ({ rowId, message: 'No.' })),
  }
  document.createElement('sheetlift-importer').options?.template.name.trim()
  openImporter({ ...options, onSubmit() {} })
  // @ts-expect-error
  openImporter({ ...options, reading: { transform: () => 1 } })
  // @ts-expect-error
  openImporter({ ...options, onSubmit: (records) => records[0].values.a.length })
  // @ts-expect-error
  openImporter(options).then(({ accepted }) => accepted.length)
`

const REACT_APP = `
  import { StrictMode, useState } from 'react'
  import { createRoot } from 'react-dom/client'
  import { ContactImport } from './contact-import.jsx'

  function App() {
    const [clicks, setClicks] = useState(0)
    const template = { name: 'Contacts', fields: [{ key: 'email', type: 'string' }] }
    return <>
      <button onClick={() => setClicks(clicks + 1)}>Render</button>
      <ContactImport template={template} user="u" onSubmit={(records) => { self.got = [clicks, records.length] }} />
    </>
  }
  createRoot(document.querySelector('div')).render(<StrictMode><App /></StrictMode>)`

const WEBPACK_APP = `
  import { importContacts } from './import-contacts.js'
  importContacts(() => {}).then((text) => document.body.append(text))`

function write(cwd, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), text)
  }
}

async function expectExampleToWork(cwd) {
  cpSync(join(root, 'examples/embed'), cwd, { recursive: true })
  const file = (name) => [name, readFileSync(join(cwd, name))]
  const { page, review, correct, press, rows, sees } = await visit(browser(), await serve(cwd))
  await review(...file('larkfield.csv'))
  await correct('Quantity', 2, '0')
  await sees('Must be above zero.')
  await correct('Quantity', 2, '10')
  await press('Submit 3 rows')
  await review(...file('moorgate.html'), 'Import another file')
  await press('Submit 2 rows')
  expect(await rows()).toEqual(['2|T-1003✕This trade is in your portfolio already.|2025-06-02|sell|NIMB|50|19.8'])
  await correct('Trade ID', 2, 'M-89')
  await press('Submit 1 row')
  expect(await page.locator('#trades li').allTextContents()).toEqual([
    '2025-03-14: buy 40 ORBX at 1212.5 (T-1001)',
    '2025-04-02: sell 10 KELP at 88.1 (T-1002)',
    '2025-04-21: buy 150 NIMB at 17.35 (T-1003)',
    '2025-05-19: buy 25 FJRD at 1040.2 (M-88)',
    '2025-06-02: sell 50 NIMB at 19.8 (M-89)',
  ])
}

async function expectScriptTagToWork(cwd) {
  const posted = []
  const answers = [
    [500, 'Down'],
    [422, '[{ "rowId": 2, "field": "email", "message": "Already taken." }]'],
    [204],
    [200, '{ "ok": true }'],
  ]
  const url = await serve(cwd, {
    '/index.html': `<style>${fromGuide('css')}</style>${fromGuide('html')}`,
    async '/contacts'(request, response) {
      posted.push([request.headers['content-type'], await json(request)])
      const [status, body] = answers.shift()
      response.writeHead(status).end(body)
    },
  })
  const { review, press, rows, button, correct, sees, problems } = await visit(browser(), url)
  expect(await button('Choose a file').evaluate((each) => getComputedStyle(each).fontFamily)).toBe('Georgia, serif')
  await review(...CONTACTS)
  await press('Submit 2 rows')
  await sees('The server did not take the rows.')
  await press('Submit 2 rows')
  await sees('Already taken.')
  expect(await rows()).toEqual(['2|b@example.com✕Already taken.'])
  await correct('email', 2, 'c@example.com')
  await press('Submit 1 row')
  await sees('2 rows were imported.')
  expect(posted[2]).toEqual(['application/json', [{ rowId: 2, values: { email: 'c@example.com' } }]])
  await review('one.csv', 'email\nD@example.com\n', 'Import another file')
  await press('Submit 1 row')
  await sees('1 row was imported.')
  expect(posted.slice(3)).toEqual([['application/json', [{ rowId: 1, values: { email: 'd@example.com' } }]]])
  expect(problems.splice(0).filter((text) => !/500|422|did not take/.test(text))).toEqual([])
}

async function expectReactToWork(cwd) {
  write(cwd, {
    'react/index.html': '<div></div><script type="module" src="./app.jsx"></script>',
    'react/app.jsx': REACT_APP,
    'react/contact-import.jsx': fromGuide('jsx'),
  })
  // StrictMode mounts twice only in development.
  const vite = join(root, 'node_modules/vite/bin/vite.js')
  await outputOf(process.execPath, [vite, 'build'], { cwd: join(cwd, 'react'), env: { NODE_ENV: 'development' } })
  const { page, review, press, sees, problems } = await visit(browser(), await serve(join(cwd, 'react/dist')))
  await review(...CONTACTS)
  await press('Render')
  await press('Submit 2 rows')
  await sees('2 rows were imported.')
  expect(await page.evaluate('got')).toEqual([1, 2])
  expect(problems.splice(0).filter((text) => !text.includes('React DevTools'))).toEqual([])
}

async function expectWebpackToWork(cwd) {
  write(cwd, { 'src/index.js': WEBPACK_APP, 'src/import-contacts.js': fromGuide('js') })
  const run = "require('webpack')({ mode: 'production' }, (_, stats) => console.log(stats.toString('errors-only')))"
  expect((await outputOf(process.execPath, ['-e', run], { cwd })).trim()).toBe('')
  const page = { '/index.html': '<meta charset="utf-8"><script defer src="main.js"></script>' }
  const url = await serve(join(cwd, 'dist'), page, { 'Content-Security-Policy': fromGuide('csp').trim() })
  const { review, press, sees } = await visit(browser(), url)
  await review(...CONTACTS)
  await press('Submit 2 rows')
  await press('Close')
  await sees('Imported 2.')
}

test("the example and the guide's code work in a browser, from the tarball", { timeout: INSTALL_TIMEOUT }, async () => {
  const cwd = await projectWith(...(await pack(root)), 'react@19', 'react-dom@19', 'webpack@5')
  await expectExampleToWork(cwd)
  await expectScriptTagToWork(cwd)
  await expectReactToWork(cwd)
  await expectWebpackToWork(cwd)
  await expectToCompile(cwd, [], TYPED_USE)
})
