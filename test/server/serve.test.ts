import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { text } from 'node:stream/consumers'
import { beforeAll, expect, test } from 'vitest'
import { bin, build, folderWith, sheetlift, start } from '../cli/command'
import { addressOf, CSV, call, endless, failure, openRequest, post, serverWith } from './harness'

beforeAll(() => build(), 300_000)

async function serve(config) {
  const cwd = folderWith({ 'server.json': `\ufeff${JSON.stringify(config)}` })
  const child = start(process.execPath, [bin, 'serve', '--port', '0', '--config', 'server.json'], { cwd })
  return { child, ...(await addressOf(child)) }
}

const listOfChildren = (pid) => `/proc/${pid}/task/${pid}/children`

test.each(['SIGTERM', 'SIGINT'])('%s lets a running request finish, and takes no new one', async (signal) => {
  const server = await serve({})
  expect((await post(server, 'csv-to-json', CSV)).headers['x-ratelimit-limit']).toBe('500')
  const { sending, answer } = await openRequest(server)
  const exited = once(server.child, 'exit')
  server.child.kill(signal)
  const health = () => call(server, '/api/health').catch(() => 'refused')
  await expect.poll(health, { timeout: 30_000 }).toBe('refused')
  sending.end(JSON.stringify(CSV))
  expect(await answer).toMatchObject({ status: 200, body: { data: [{ port: 'Bergen' }] } })
  expect(await exited).toEqual([0, null])
})

test.skipIf(!existsSync(listOfChildren(process.pid)))(
  'a killed worker costs one request, and the log has no secret',
  async () => {
    const server = await serve({ workers: 1, queue: 0 })
    const log = text(server.child.stderr)
    const both = [endless(server), endless(server)]
    await Promise.race(both)
    process.kill(Number.parseInt(readFileSync(listOfChildren(server.child.pid), 'utf8'), 10), 'SIGKILL')
    expect((await Promise.all(both)).map(failure).sort()).toEqual(['500 internal_error', '503 server_busy'])
    expect((await post(server, 'csv-to-json', CSV)).status).toBe(200)
    server.child.kill()
    expect(await log).toBe('A request failed: A worker ended with SIGKILL.\n')
  },
)

test.each([
  [['--port', '70000'], /from 0 to 65535/],
  [['--config', 'none.json'], /none\.json: no such file/],
  [['--config', 'broken.json'], /^sheetlift: broken\.json: It is not JSON( \(line 1\))?\.\n$/],
  [['--config', 'wrong.json'], /wrong\.json: The setting timeout is wrong/],
])('serve %j is bad usage', async (args, message) => {
  const cwd = folderWith({ 'broken.json': '{"keys":{"secret":pro}}', 'wrong.json': '{"timeout":"1"}' })
  const { code, stderr } = await sheetlift(['serve', ...args], { cwd })
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)])
})

test('a port in use is named', async () => {
  const { port } = new URL((await serverWith()).url)
  const { code, stderr } = await sheetlift(['serve', '--host', '127.0.0.1', '--port', port])
  expect([code, stderr]).toEqual([1, `sheetlift: Cannot serve on 127.0.0.1:${port}: address already in use\n`])
})

test.skipIf(!existsSync(listOfChildren(process.pid)))('a stuck worker does not outlive a killed server', async () => {
  const server = await serve({ workers: 1, queue: 0 })
  await Promise.race([endless(server), endless(server)].map((answer) => answer.catch(() => {})))
  const worker = Number.parseInt(readFileSync(listOfChildren(server.child.pid), 'utf8'), 10)
  const isAlive = () =>
    readFile(`/proc/${worker}/cmdline`).then(
      ({ length }) => length > 0,
      () => false,
    )
  expect(await isAlive()).toBe(true)
  server.child.kill('SIGKILL')
  await expect.poll(isAlive, { timeout: 30_000 }).toBe(false)
})
