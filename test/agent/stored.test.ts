import { says, startConverseServer } from '@sheetlift/shared/converse-server'
import { Agent, BedrockThreadDriver, Thread } from 'sheetlift/agent'
import { expect, onTestFinished, test, vi } from 'vitest'
// Written by release 0.1.0. Never write it again.
import memory from './memory-v1.json'

test('memory of version 1 opens whole, and its conversation goes on', async () => {
  const { url, requests } = await startConverseServer(says('Still 4.'))
  vi.stubEnv('AWS_ENDPOINT_URL', url)
  onTestFinished(() => void vi.unstubAllEnvs())
  const driver = new BedrockThreadDriver()
  const [{ messages }] = new Agent({ driver, memory }).memory
  const thread = new Thread({ driver, messages })
  expect(JSON.parse(JSON.stringify(thread.all()))).toStrictEqual(memory[0].messages)
  expect((await thread.send({ content: 'And now?' })).last().content).toBe('Still 4.')
  expect(requests[0].messages).toHaveLength(5)
})
