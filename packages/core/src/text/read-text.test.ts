import { expect, it } from 'vitest'
import { ReadContext } from '../context'
import { SheetliftError } from '../errors'
import { memoryStore } from '../memory-store'
import { option, say } from '../message'
import { toSource } from '../source'
import { runSteps } from '../steps'
import { readText } from './read-text'

function read(bytes, rules = {}, end = () => {}) {
  const context = new ReadContext(memoryStore, {}, bytes.length)
  let text = ''
  runSteps(
    readText(toSource(bytes), rules, context, (file) => {
      text = ''
      return file.feed({
        offset: 0,
        write: (chunk) => {
          text += chunk
        },
        end,
      })
    }),
  )
  return { text, encoding: context.detected.encoding, warnings: context.warnings.final() }
}

const WORDS = 'café crème, déjà été'

it.each([
  ['utf-8', Buffer.from(`\ufeff${WORDS}`)],
  ['utf-16le', Buffer.from(`\ufeff${WORDS}`, 'utf16le')],
  ['utf-16le', Buffer.from(WORDS, 'utf16le')],
])('knows %s without a warning', (encoding, bytes) => {
  expect(read(bytes)).toEqual({ text: WORDS, encoding, warnings: [] })
})

it('starts again when a late byte is not UTF-8, and names the option that overrides its guess', () => {
  const text = `${'plain '.repeat(50_000)}${WORDS}`
  expect(read(Buffer.from(text, 'latin1'))).toMatchObject({
    text,
    warnings: [{ code: 'encoding_guessed', option: 'encoding' }],
  })
})

it('follows a declaration only where the bytes are not UTF-8', () => {
  const rules = { declared: () => 'iso-8859-1' }
  expect(read(Buffer.from(WORDS, 'latin1'), rules)).toMatchObject({ text: WORDS, warnings: [] })
  const warnings = [{ code: 'encoding_declaration_ignored', option: 'encoding' }]
  expect(read(Buffer.from(WORDS), rules)).toMatchObject({ text: WORDS, warnings })
})

it('refuses bytes that contradict the chosen encoding', () => {
  expect(() => read(Buffer.from(WORDS, 'latin1'), { encoding: 'utf-8' })).toThrow(
    expect.objectContaining({ code: 'invalid_encoding' }),
  )
})

it('gives an error its line, and keeps its mentions', () => {
  const fail = () => {
    throw new SheetliftError('malformed', say`Set ${option('escape')}.`, { offset: 4 })
  }
  expect(() => read(Buffer.from('a\nb\nc'), {}, fail)).toThrow(expect.objectContaining({ line: 3, option: 'escape' }))
})

it('warns when a legacy encoding is forced on UTF-8', () => {
  const codes = (bytes) => read(bytes, { encoding: 'windows-1252' }).warnings.map(({ code }) => code)
  expect(codes(Buffer.from('René'))).toEqual(['encoding_doubtful'])
  expect(codes(Buffer.from('\ufeffRene'))).toEqual(['encoding_doubtful'])
  expect([...codes(Buffer.from('René', 'latin1')), ...codes(Buffer.from('Rene'))]).toEqual([])
})
