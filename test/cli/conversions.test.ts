import { beforeAll, expect, test } from 'vitest'
import { build, sheetlift } from './command'

beforeAll(() => build(), 300_000)

test.each([
  ['md-to-html --heading-ids', '# Hi', '<h1 id="hi">Hi</h1>\n'],
  ['html-to-text', '<p>a &amp; b</p><script>x</script>', 'a & b\n'],
  ['html-to-markdown', '<h2>Hi <b>you</b></h2>', '## Hi **you**\n'],
  ['txt-to-html --no-hard-breaks', 'a <\nb', '<p>a &lt; b</p>\n'],
  [
    'csv-to-json -d ; --indent 0 --empty-as-null --number-field b',
    'a,x;b;c\n1,2;3;',
    '[{"a,x":"1,2","b":3,"c":null}]\n',
  ],
  ['csv-to-markdown --align right', 'abcd,efgh\n1,2', '| abcd | efgh |\n| ---: | ---: |\n|    1 |    2 |\n'],
  ['csv-to-html --caption Stock', 'a,b\n1,2', expect.stringMatching(/<caption>Stock<.*<th>a<.*<td>2</s)],
  ['json-to-csv -d tab --raw', '[{"a":"=1","b":{"c":2}}]', 'a\tb.c\n=1\t2\n'],
  ['json-to-yaml', '{"a":[1,"no"]}', 'a:\n  - 1\n  - "no"\n'],
  ['yaml-to-json --indent 0', 'a: [1, x]', '{"a":[1,"x"]}\n'],
  ['json-to-html', '[1,2]', '<ul><li>1</li><li>2</li></ul>\n'],
])('%s', async (line, input, stdout) => {
  expect(await sheetlift(line.split(' '), { input })).toEqual({ code: 0, stdout, stderr: '' })
})

test.each([
  ['json-to-yaml', '{"a":', 1, /^sheetlift: stdin: Line 1.*\n$/],
  ['md-to-html gone.md', '', 1, /^sheetlift: gone\.md: Cannot read the file: no such file or directory\n$/],
  ['md-to-html --extensions nope', 'a', 2, /^sheetlift: --extensions must be/],
])('%s reports its fault', async (line, input, code, message) => {
  expect(await sheetlift(line.split(' '), { input })).toEqual({
    code,
    stdout: '',
    stderr: expect.stringMatching(message),
  })
})

test.each(['table', 'sheetlist', 'csv-to-json'])('%s --help has examples', async (name) => {
  expect((await sheetlift([name, '--help'])).stdout).toContain(`Examples:\n  sheetlift ${name} `)
})
