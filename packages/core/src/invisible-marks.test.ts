import { extract } from 'sheetlift'
import { expect, it } from 'vitest'

const files = {
  csv: (name, value) => `${name},id\n${value},1\nx,2`,
  html: (name, value) => `<table><tr><th>${name}<th>id<tr><td>${value}<td>1<tr><td>x<td>2</table>`,
  md: (name, value) => `|${name}|id|\n|-|-|\n|${value}|1|\n|x|2|`,
  json: (name, value) => JSON.stringify([{ [name]: value }, { [name]: 'x' }]),
  yaml: (name, value) => `- "${name}": "${value}"\n- "${name}": x`,
  xml: (_, value) => `<all><row><שם>${value}</שם></row><row><שם>x</שם></row></all>`,
}

it.each(Object.keys(files))('trims invisible marks in %s, but not those that order or shape text', async (format) => {
  for (const [written, read = written] of [
    ['\u202a+1 555\u202c', '+1 555'],
    ['\u200b Ann\u200e', 'Ann'],
    ['a\u200bb'],
    ['שלום!\u200f'],
    ['അവന്\u200d'],
  ]) {
    const [sheet] = Object.values(await extract(Buffer.from(files[format]('\u200fשם\u200b', written)), { format }))
    expect(sheet.data[0].שם.value).toBe(read)
  }
})
