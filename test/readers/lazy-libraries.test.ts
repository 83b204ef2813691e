import { beforeAll, expect, test } from 'vitest'
import { build, outputOf } from '../cli/command'

const LIBRARIES = ['@e965/xlsx', '@flatfile/api', 'fflate', 'markdown-it', 'papaparse', 'yaml']

// The inspector hears of every script that is compiled, whether it was imported or required.
const script = (load, call) => `
  const session = new (require('node:inspector').Session)()
  const urls = []
  session.connect()
  session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url))
  session.post('Debugger.enable')
  Promise.resolve(${load}('sheetlift')).then((sheetlift) => {
    sheetlift.${call}
    console.log(urls.join('\\n'))
  })`

beforeAll(() => build(), 300_000)

test.each(
  ['import', 'require'].flatMap((load) => [
    [load, `htmlTableParser('<table><tr><td>1</table>')`, []],
    [load, `xmlParser('<a><b>1</b></a>')`, []],
    [load, `yamlParser('a: 1')`, ['yaml']],
    [load, `markdownParser('a')`, ['markdown-it']],
  ]),
)('after %s, %s loads only %j', async (load, call, wanted) => {
  const urls = await outputOf(process.execPath, ['-e', script(load, call)])
  expect(LIBRARIES.filter((name) => urls.includes(`/node_modules/${name}/`))).toEqual(wanted)
})
