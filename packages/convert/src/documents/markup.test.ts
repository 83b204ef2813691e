import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import * as exported from '.'

const documents = { ...exported }
const { conversionRules, htmlToMarkdown, htmlToText, markdownToHtml, textToHtml } = documents
const failure = (code) => expect.objectContaining({ name: 'SheetliftError', code })
const seeded = { seed: 5, numRuns: 300 }

function warningsOf(convert, source) {
  const codes = []
  convert(source, { onWarning: ({ code }) => codes.push(code) })
  return codes
}

describe('every conversion', () => {
  const empty = { csvToJson: '[]', yamlToJson: 'null' }
  it.each(Object.keys(conversionRules).filter((name) => !/streamCsv|csvToTable/.test(name)))(
    '%s takes empty input and checks its options',
    (name) => {
      for (const source of ['', ' \n', new Uint8Array()])
        expect(documents[name](source).content).toBe(empty[name] ?? '')
      for (const option of Object.keys(conversionRules[name])) {
        expect(() => documents[name]('', { [option]: -1 }), option).toThrow(failure('invalid_option'))
      }
    },
  )

  it('gives a frozen result with sizes in bytes', () => {
    const result = markdownToHtml('# é')
    expect(result).toMatchObject({ sourceFormat: 'markdown', targetFormat: 'html', sourceSize: 4, targetSize: 11 })
    expect([result, result.meta, result.meta.headings[0]].every(Object.isFrozen)).toBe(true)
  })

  it('decodes bytes by the option, the mark or the declaration', () => {
    expect(htmlToText(Uint8Array.of(0xe4), { encoding: 'windows-1251' }).content).toBe('д')
    expect(htmlToText(Buffer.from('\ufeffBø', 'utf16le'))).toMatchObject({ content: 'Bø', sourceSize: 6 })
    expect(htmlToText(Buffer.from('<meta charset=windows-1251>\xe4', 'latin1')).content).toBe('д')
  })

  it('reads a file: URL, and nothing else by name', () => {
    const folder = mkdtempSync(join(tmpdir(), 'documents-'))
    const path = join(folder, 'a.html')
    writeFileSync(path, '<p>Oslo')
    expect(htmlToText(pathToFileURL(path)).content).toBe('Oslo')
    expect(htmlToText(path).content).toBe(path)
    rmSync(folder, { recursive: true })
    expect(() => htmlToText(pathToFileURL(path))).toThrow(failure('io_error'))
    expect(() => htmlToText(new URL('data:,a'))).toThrow(failure('invalid_input'))
    expect(() => htmlToText(5)).toThrow(failure('invalid_input'))
  })

  it.each([
    ['tags', htmlToText, '<div>'.repeat(20_000)],
    ['tags astray in a table', htmlToMarkdown, `<table>${'<b>'.repeat(20_000)}`],
    ['lists', htmlToMarkdown, '<ul><li>a'.repeat(40)],
    ['spans', htmlToMarkdown, `<table>${'<tr><td colspan=1000>'.repeat(1100)}`],
    ['attributes', htmlToText, `<a ${Array.from({ length: 9000 }, (_, n) => `a${n}`).join(' ')}>`],
    [
      'reopened tags',
      htmlToText,
      `<p>${Array.from({ length: 400 }, (_, n) => `<b id=${n}>`).join('')}${'<p>x'.repeat(400)}`,
    ],
    ['Markdown quotes', markdownToHtml, `${'>'.repeat(5000)} a`],
    ['Markdown lists', markdownToHtml, `${'- '.repeat(60)} a`],
    ['emphasis', markdownToHtml, `${'*'.repeat(5000)}a${'*'.repeat(5000)}`],
    ['references', markdownToHtml, `[a]: /${'x'.repeat(20_000)}\n\n${'[a] '.repeat(3000)}`],
    ['text quotes', textToHtml, `${'>'.repeat(5000)} a`],
  ])('refuses a flood of %s', (_, convert, source) => {
    expect(() => convert(source)).toThrow(failure('limit_exceeded'))
  })
})

describe('markdownToHtml', () => {
  const table = '| a |\n| --: |\n| 1 |'
  const fence = '```js\na < b\n```'
  const html = (source, options?) => markdownToHtml(source, options).content

  it('has tables, fences and language classes unless the list leaves them out', () => {
    expect(html(table)).toContain('<td align="right">1</td>')
    expect(html(fence)).toBe('<pre><code class="language-js">a &lt; b\n</code></pre>')
    expect(html(fence, { extensions: ['fenced_code'] })).toBe('<pre><code>a &lt; b\n</code></pre>')
    expect(html(`${table}\n\n${fence}\n\n[TOC]`, { extensions: [] })).not.toMatch(/<table|<pre|class/)
    expect(() => html('', { extensions: ['footnotes'] })).toThrow(failure('invalid_option'))
  })

  it('takes markup from highlight', () => {
    const highlight = (_, lang) => `<span class="${lang}" style="color:#f00">x</span>`
    expect(html(fence, { highlight })).toContain('<span class="js" style="color:#f00">x</span>')
    expect(html(fence, { highlight: () => undefined })).toBe(html(fence))
  })

  it('lists headings, and sets ids only on request or for [TOC]', () => {
    const source = '# Bø & *co*\n### Bø & co\n# ?\n\none two'
    expect(markdownToHtml(source).meta).toEqual({
      headings: [
        { level: 1, text: 'Bø & co', id: 'bø-co' },
        { level: 3, text: 'Bø & co', id: 'bø-co-1' },
        { level: 1, text: '?', id: 'section' },
      ],
      wordCount: 9,
    })
    expect(html(source)).not.toContain('id=')
    expect(html(source, { headingIds: true })).toContain('<h3 id="bø-co-1">')
    expect(html('[TOC]\n# A\n## B').replaceAll('\n', '')).toBe(
      '<div class="toc"><ul><li><a href="#a">A</a><ul><li><a href="#b">B</a></li></ul></li></ul></div><h1 id="a">A</h1><h2 id="b">B</h2>',
    )
  })

  it('sanitises unless told not to, and warns of what it leaves out', () => {
    const source =
      '<p onclick="x()">a<script>x()</script> <a href="tel:1">b</a> <a href="ftp://h">c</a> <a href="d/e">f</a></p>'
    expect(html(source)).toBe('<p>a <a href="tel:1">b</a> <a>c</a> <a href="d/e">f</a></p>')
    expect(html(source, { sanitize: false })).toBe(source)
    expect(warningsOf(markdownToHtml, source)).toEqual(['html_removed'])
    expect(warningsOf(markdownToHtml, `${table} 2 |`)).toEqual(['uneven_rows'])
    expect(warningsOf(markdownToHtml, `${table}\n\n${fence}\n\n[TOC]\n# [a](b)`)).toEqual([])
  })

  it('lets no script, handler or bad URL through', () => {
    const tags =
      'script style svg math textarea xmp noscript noembed title iframe option select template table a p'.split(' ')
    const pieces = [
      ...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`, `</${tag}/>`]),
      ...['<img src=x onerror=x()>', '&lt;img src=x onerror=x()&gt;', '<a href="', '<img src=', '[a](', '![a](', ')'],
      ...[
        'javascript:x()',
        ' JaVa&#9;script&colon;x()',
        'data:text/html,x',
        '"',
        '>',
        '<!--',
        '-->',
        '<![CDATA[',
        '\n\n',
        '`',
      ],
    ]
    const check = (node) => {
      expect(node.nodeName).not.toMatch(/^(script|style|svg|math|iframe|template|textarea|xmp|noscript|#comment)$/)
      for (const { name, value } of node.attrs ?? []) {
        expect(name).not.toMatch(/^on/)
        const url = /href|src/.test(name) && URL.parse(value, 'https://example.test/')
        if (url) expect(url.protocol).toMatch(/^(https?|mailto|tel):$/)
      }
      node.childNodes?.forEach(check)
    }
    const soup = fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: 'max' }).map((parts) => parts.join(''))
    const wrapped = tags.flatMap((outer) =>
      tags.map((inner) => [`<div><${outer}><${inner}></${inner}/><img src=x onerror=x()>&lt;script&gt;</${inner}>`]),
    )
    fc.assert(
      fc.property(soup, (source) => {
        for (const output of [html(source), html(`<div>${source}`), textToHtml(source).content])
          check(parseFragment(output))
      }),
      { ...seeded, numRuns: 800, examples: wrapped },
    )
  })
})

describe('htmlToText', () => {
  it.each([
    ['<title>t</title><style>a{}</style><h1>A &amp; B</h1><p>c\n <b>d</b>e<br>f<script>x</script>', 'A & B\nc de\nf'],
    ['<table><tr><th>a<th><th>c<tr><td>1<br>2<td><p>3<td>4</table>', 'a\t\tc\n1 2\t3\t4'],
    ['<table><tr><td>Title<td><table><tr><td>1<td>2</table></table>', 'Title\n1\t2'],
    ['<pre>a\n\n  b</pre><ul><li>c<li>d</ul>', 'a\n\n  b\nc\nd'],
    ['<p hidden>a<p style="color:red; DISPLAY: none">b<p>c<!-- d -->', 'c'],
  ])('reads %s', (source, text) => expect(htmlToText(source).content).toBe(text))

  it('counts words', () => expect(htmlToText('<p>a b<p>c').meta).toEqual({ wordCount: 3 }))
})

describe('htmlToMarkdown', () => {
  it.each([
    ['<h2>A<br>B</h2><p><b>c</b> <i>d</i><br>e<hr>', '## A B\n\n**c** *d*  \ne\n\n---'],
    ['<a href="/a (1)" title=t>b</a> <img src=c.png alt="[d]">', '[b](/a%20\\(1\\) "t") ![\\[d\\]](c.png)'],
    ['<ul><li>a<ol><li>b<li>c</ol><li>d</ul><ol start=9><li>e</ol>', '- a\n  1. b\n  2. c\n- d\n\n9. e'],
    ['<ul><li>a</li><ul><li>b</ul></ul>', '- a\n  - b'],
    ['<pre><code class="language-js">a*\n```\n</code></pre><code>`b`</code>', '````js\na*\n```\n````\n\n`` `b` ``'],
    ['<blockquote><p>a<p>b</blockquote>', '> a\n> \n> b'],
    ['<b><p>a</p><p>b</p></b><u>c</u><script>d</script>', '**a**\n\n**b**\n\nc'],
    ['<b>Note:</b>a', '<strong>Note:</strong>a'],
    ['<a href="javascript:x()">a</a>!<a href=b>c</a>', 'a\\![c](b)'],
    ['<p><span>1</span>. a_b *c* &lt;d&gt;', '1\\. a_b \\*c\\* \\<d>'],
    [
      '<table><caption>T</caption><tr><th colspan=2>a<th align=right>b|c<tr><td rowspan=2>1<td>2<br>3<tr><td>4<td>5</table>',
      'T\n\n| a |  | b\\|c |\n| --- | --- | ---: |\n| 1 | 2<br>3 |  |\n|  | 4 | 5 |',
    ],
    [`<pre>a${' '.repeat(200)}b</pre>`, `\`\`\`\na${' '.repeat(200)}b\n\`\`\``],
  ])('writes %s', (source, markdown) => expect(htmlToMarkdown(source).content).toBe(markdown))

  it('warns of a removed link, and keeps to the limits on tables', () => {
    expect(warningsOf(htmlToMarkdown, '<a href="javascript:x()">a</a>')).toEqual(['html_removed'])
    for (const limit of [{ maxColumns: 1 }, { maxAddedCells: 0 }]) {
      expect(() => htmlToMarkdown('<table><tr><td colspan=2>a', limit)).toThrow(failure('limit_exceeded'))
    }
  })

  it('counts the words of the text, not the markup', () => {
    expect(htmlToMarkdown('<h1>a</h1><ul><li>b c</ul>').meta).toEqual({ wordCount: 3 })
  })

  it('keeps text as text when the Markdown is rendered again', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a1 .)*_-+=#>~`|[]()!\\<&;:', '&amp;', '<b>'), maxLength: 8 })
    const frame = fc.constantFrom(
      '<p>',
      '<h2>',
      '<ul><li>',
      '<p>a<br>',
      '<p><b>',
      '<p>a<i>',
      '<a href=b>',
      '<code>',
      '<table><tr><td>',
      '<table><tr><td><code>',
    )
    const words = (page) => htmlToText(page).content.trim()
    fc.assert(
      fc.property(frame, text, (open, inner) => {
        const page = open + inner.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
        expect(words(markdownToHtml(htmlToMarkdown(page).content).content)).toBe(words(page))
      }),
      { ...seeded, numRuns: 1500 },
    )
  })
})

describe('textToHtml', () => {
  it.each([
    ['a <b>\r\nc\n \n\nd', {}, '<p>a &lt;b&gt;<br>c</p>\n<p>d</p>'],
    ['a\nb', { hardBreaks: false }, '<p>a b</p>'],
    ['  a  b\n\tc', {}, '<pre>  a  b\n\tc</pre>'],
    ['  a', { preserveIndent: false }, '<p>a</p>'],
    [
      'a\n> b\n>> c\nd\n-- \ne',
      {},
      '<p>a</p>\n<blockquote><p>b</p>\n<blockquote><p>c</p></blockquote></blockquote>\n<p>d</p>\n<p>--<br>e</p>',
    ],
    [
      '(http://a.test/b_(c)?d&e).',
      {},
      '<p>(<a href="http://a.test/b_(c)?d&amp;e">http://a.test/b_(c)?d&amp;e</a>).</p>',
    ],
    ['tel:+4712, http://', {}, '<p><a href="tel:+4712">tel:+4712</a>, http://</p>'],
    ['http://a.test a@b.test +47 555 01 000', { linkUrls: false }, '<p>http://a.test a@b.test +47 555 01 000</p>'],
    ['a@b.test.', { linkEmails: true }, '<p><a href="mailto:a@b.test">a@b.test</a>.</p>'],
    [
      '+1 (555) 010-0100 2024-01-02',
      { linkPhones: true },
      '<p><a href="tel:+15550100100">+1 (555) 010-0100</a> 2024-01-02</p>',
    ],
  ])('writes %j with %j', (source, options, html) => expect(textToHtml(source, options).content).toBe(html))

  it('counts paragraphs, words and URLs, linked or not', () => {
    const { meta } = textToHtml('a http://b.test\n\nmailto:c@d.test', { linkUrls: false })
    expect(meta).toEqual({ paragraphCount: 2, wordCount: 3, urlCount: 2 })
  })
})

describe('what follows an odd tag', () => {
  it.each(['script', 'STYLE', 'textarea', 'title', 'xmp', 'option'])('outlives a mention of <%s>', (tag) => {
    expect(markdownToHtml(`Use <${tag}> with care.\n\nNext`).content).toBe(
      `<p>Use &lt;${tag}&gt; with care.</p>\n<p>Next</p>`,
    )
  })

  it('outlives a whole script, which is removed', () => {
    expect(markdownToHtml('a<script>x()</script>b').content).toBe('<p>ab</p>')
  })

  it('keeps its number after an empty item', () => {
    const { content } = htmlToMarkdown('<ol><li>a<li><li>c</ol>')
    expect(content).toBe('1. a\n2.\n3. c')
    expect(markdownToHtml(content).content).toBe('<ol>\n<li>a</li>\n<li></li>\n<li>c</li>\n</ol>')
  })
})

describe('what formatting and forms say', () => {
  it.each([
    ['10<sup>2</sup> H<sub>2</sub>O', '10² H₂O', '10<sup>2</sup> H<sub>2</sub>O'],
    ['2<sup>k+1 </sup>a 1<sup>st</sup>', '2^(k+1) a 1st', '2<sup>k+1</sup> a 1<sup>st</sup>'],
    ['<del>$20 <b>net</b></del> $15', '~~$20 net~~ $15', '<del>$20 **net**</del> $15'],
    ['<s><p>a<p>b</s>', '~~a~~\n~~b~~', '<del>a</del>\n\n<del>b</del>'],
    ['<p style="text-decoration: line-through">a', '~~a~~', '<del>a</del>'],
    ['<ul><li><input type=checkbox checked>a<li><input type=radio> b</ul>', '[x] a\n[ ] b', '- [x] a\n- [ ] b'],
    ['A:<input value=*1><input type=hidden value=2><input type=password value=3>', 'A: *1', 'A: \\*1'],
    ['<select><option>a<optgroup><option selected>b</select><select><option>c<option>d</select>', 'b c', 'b c'],
    ['<select multiple><option selected>a<option>b<option selected>c</select>', 'a, c', 'a, c'],
    [
      '<table><tr><td><input value=1><td><input type=checkbox><td><textarea>a\nb</textarea>',
      '1\t[ ]\ta b',
      '| 1 | [ ] | a b |\n| --- | --- | --- |',
    ],
  ])('is kept in %s', (source, text, markdown) => {
    expect([htmlToText(source).content, htmlToMarkdown(source).content]).toEqual([text, markdown])
  })
})

describe('an ordinary file near a limit', () => {
  const numbers = (length) => Array.from({ length }, (_, n) => n)

  it.each(['<font size=2>N<br>', '<font color=#N><b>N<br>', '<p><font color=#N>N', '<span>N<br>'])(
    'may leave %s open on every line',
    (line) => {
      const page = numbers(1200).map((n) => line.replaceAll('N', `${n}`))
      expect(htmlToText(page.join('')).content).toBe(numbers(1200).join('\n'))
      expect(htmlToMarkdown(page.join('')).content.match(/\d+/g)).toHaveLength(1200)
    },
  )

  it('keeps every short row of a Markdown table, or is refused', () => {
    const table = (width) => `${'|h'.repeat(width)}\n${'|-'.repeat(width)}\n${'|[a]|\n'.repeat(800)}\n[a]: /b`
    expect(markdownToHtml(table(100)).content.match(/<td><a href="\/b">/g)).toHaveLength(800)
    expect(() => markdownToHtml(table(2000))).toThrow(failure('limit_exceeded'))
    expect(() => markdownToHtml(table(2), { maxAddedCells: 1 })).toThrow(failure('limit_exceeded'))
  })

  it('may have one long JSON list, but not a key for each record', () => {
    const records = numbers(2000).map((id) => ({ id, tags: numbers(id === 5 ? 600 : 1) }))
    const { meta } = documents.jsonToCsv(JSON.stringify(records))
    expect([meta.rows, meta.columns.length]).toEqual([2000, 601])
    const sparse = JSON.stringify(numbers(2000).map((n) => ({ [`k${n}`]: 1 })))
    expect(() => documents.jsonToCsv(sparse)).toThrow(failure('limit_exceeded'))
  })
})

it('refuses a document that would fill the heap', () => {
  const v8 = process.getBuiltinModule('node:v8')
  const heap = vi.spyOn(v8, 'getHeapStatistics').mockReturnValue({ heap_size_limit: 81 * 2 ** 20 } as never)
  onTestFinished(() => heap.mockRestore())
  expect(htmlToText('<p>a').content).toBe('a')
  expect(() => htmlToMarkdown(`<table>${'<tr><td>a'.repeat(5000)}`)).toThrow(/limit of 81 MB/)
  expect(() => markdownToHtml(`|a|\n|-|\n${'|b|\n'.repeat(20_000)}`)).toThrow(/limit of 81 MB/)
})
