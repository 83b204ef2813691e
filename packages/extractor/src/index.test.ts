import { expect, it, vi } from 'vitest'
import { Extractor } from './index'

const sdk = vi.hoisted(() => ({ loaded: false }))
vi.mock('@flatfile/api', () => {
  sdk.loaded = true
  return {}
})

const parser = () => ({})

it('loads the SDK only once a plugin is mounted', async () => {
  const plugin = Extractor('txt', 'text', parser)
  await vi.dynamicImportSettled()
  expect(sdk.loaded).toBe(false)
  plugin({ on() {} })
  await vi.dynamicImportSettled()
  expect(sdk.loaded).toBe(true)
})

it.each([
  ['chunkSize', 0],
  ['parallel', 1.5],
  ['debug', 'yes'],
  ['maxRetries', -1],
  ['retryDelayMs', '5'],
  ['requestTimeoutMs', 0],
  ['settleMs', Infinity],
  ['ackIntervalMs', Number.NaN],
  ['onWarning', true],
])('refuses %s: %s at once', (name, value) => {
  expect(() => Extractor('txt', 'text', parser, { [name]: value })).toThrow(`The option ${name} must be`)
})

it('takes null for no options', () => {
  expect(Extractor('txt', 'text', parser, null)).toBeTypeOf('function')
})

it('names a wrong argument', () => {
  expect(() => Extractor('', 'text', parser)).toThrow('fileExt must be')
  expect(() => Extractor('txt', undefined, parser)).toThrow('type must be')
  expect(() => Extractor('txt', 'text', {})).toThrow('parseBuffer must be')
  expect(() => Extractor('txt', 'text', parser)()).toThrow('takes a listener')
})
