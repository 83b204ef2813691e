import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { useBrowser } from '@sheetlift/shared/browser'
import * as sheetlift from 'sheetlift'
import * as parsers from 'sheetlift/parsers'
import { build as vite } from 'vite'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { build, root } from '../cli/command'
import { everySaving } from '../readers/one-table'

const PARSER_OF = {
  'a.html': 'htmlTableParser',
  'a.xml': 'xmlParser',
  'comma.csv': 'delimiterParser',
  'a.json': 'jsonParser',
  'a.yaml': 'yamlParser',
  'a.md': 'markdownParser',
  'a.docx': 'docxParser',
  'a.pdf': 'pdfParser',
  'a.eml': 'emailParser',
  'a.xlsx': 'excelParser',
  'a.xls': 'excelParser',
  'a.ods': 'excelParser',
}

/** What a user's bundler makes of these names for a browser. It fails if they reach Node's or Flatfile's code. */
async function bundle(names) {
  const entry = join(root, 'page.js')
  const page = {
    name: 'page',
    enforce: 'pre',
    resolveId(id, importer) {
      if (/^(node:|@flatfile\/)/.test(id)) throw new Error(`${importer} imports ${id}`)
      return id === entry ? id : undefined
    },
    load: (id) =>
      id === entry
        ? `import ${names} from 'sheetlift/parsers'\nglobalThis.parsers = ${names.replace('* as ', '')}`
        : undefined,
  }
  const { output } = await vite({
    configFile: false,
    logLevel: 'error',
    plugins: [page],
    build: { write: false, modulePreload: false, rollupOptions: { input: entry } },
  })
  expect(output).toHaveLength(1)
  return output[0].code
}

beforeAll(() => build(), 300_000)

test('sheetlift/parsers has every parser', () => {
  const parsersIn = (entry) =>
    Object.keys(entry)
      .filter((name) => name.endsWith('Parser'))
      .sort()
  expect(parsersIn(parsers)).toEqual(parsersIn(sheetlift))
  expect(parsersIn(parsers)).toEqual([...new Set(Object.values(PARSER_OF))].sort())
})

test('htmlTableParser alone is under 80 kB gzipped', async () => {
  const code = await bundle('{ htmlTableParser }')
  expect(code).toContain('colspan')
  expect(gzipSync(code).length).toBeLessThan(80_000)
})

describe('in a browser', () => {
  const browser = useBrowser()

  test('each parser gives what it gives in Node, on a page and in a worker', async () => {
    const files = everySaving()
      .filter(([, name]) => name in PARSER_OF)
      .map(([, name, bytes]) => [PARSER_OF[name], [...bytes]])
    const script = `${await bundle('* as all')}
      ;globalThis.results = Promise.all(${JSON.stringify(files)}.map(([name, bytes]) => globalThis.parsers[name](new Uint8Array(bytes)))).then(JSON.stringify, String)
      if (!globalThis.document) globalThis.results.then(postMessage)`
    const page = await browser().newPage()
    onTestFinished(() => page.close())
    // A module cannot be loaded into about:blank.
    await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html', body: '' }))
    await page.goto('http://localhost/')
    const results = await page.evaluate(async (script) => {
      const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }))
      const outcomeOf = (target, event) =>
        new Promise((resolve, reject) => {
          target.addEventListener(event, resolve)
          target.addEventListener('error', ({ message }) => reject(new Error(message)))
        })
      const tag = document.head.appendChild(
        Object.assign(document.createElement('script'), { type: 'module', src: url }),
      )
      await outcomeOf(tag, 'load')
      return [await globalThis.results, (await outcomeOf(new Worker(url, { type: 'module' }), 'message')).data]
    }, script)
    const inNode = { ...parsers }
    const expected = JSON.stringify(
      await Promise.all(files.map(([name, bytes]) => inNode[name](new Uint8Array(bytes)))),
    )
    expect(results).toEqual([expected, expected])
  })
})
