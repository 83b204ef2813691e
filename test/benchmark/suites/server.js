import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { Agent, request } from 'node:http'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { root } from '../../../scripts/lib/workspace.js'
import { orders } from '../data/orders.js'
import { RowDigest } from '../lib/digest.js'
import { count, MB, megabytes, seconds } from '../lib/report.js'

export const title = 'The HTTP API under load'

const CLIENTS = 50
const WORKERS = 4
const ROUNDS = 6
/** These start the workers, and let their heaps reach their working size. */
const WARM_UP_ROUNDS = 3
const REQUESTS_A_ROUND = 8000
const SILENCE_MS = 60_000
const HEALTH_MS = 100
const MOST_GROWTH = 1.1
const LARGE_SIZE = 40 * MB
const KEY = 'benchmark'
const CONFIG = {
  workers: WORKERS,
  timeout: 300,
  keys: { [KEY]: 'team' },
  tiers: { free: { requestsPerDay: null }, team: { maxBodySize: null } },
}
const OVERSIZED = Buffer.alloc(300_000, ' ')

const ports = (n) => Array.from({ length: 50 }, (_, row) => ({ port: `Port ${n}`, berths: `${row}` }))
const csvOf = (n) =>
  `port,berths\n${ports(n)
    .map(({ port, berths }) => `${port},${berths}\n`)
    .join('')}`
const refused = (status, code) => (answer, got) => got === status && answer.error.code === code

/** Each good request holds its own number, so an answer that reached the wrong client is a wrong answer. */
const MIX = [
  (n) => ['csv-to-json', { csv: csvOf(n) }, ({ data }) => JSON.stringify(data) === JSON.stringify(ports(n))],
  (n) => ['json-to-csv', { json: ports(n) }, ({ csv }) => csv === csvOf(n)],
  (n) => ['md-to-html', { markdown: `# ${n}` }, ({ html }) => html === `<h1>${n}</h1>`],
  (n) => ['yaml-to-json', { yaml: `n: ${n}` }, ({ json }) => json?.n === n],
  (n) => [
    'extract?filename=a.html',
    Buffer.from(`<table><tr><th>N<tr><td>${n}</table>`),
    ({ sheets }) => sheets?.Table_1.data[0].N.value === `${n}`,
  ],
  () => ['csv-to-json', Buffer.from('{"csv":'), refused(400, 'invalid_request')],
  () => ['json-to-csv', { json: '[{"a" 1}]' }, refused(422, 'malformed')],
  (n) => [
    'csv-to-json',
    OVERSIZED,
    refused(413, 'payload_too_large'),
    n % 16 < 8 && { 'transfer-encoding': 'chunked' },
  ],
]

async function send({ url, agent }, route, body, headers) {
  const start = performance.now()
  const sending = request(`${url}/api/${route}`, {
    agent,
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
  })
  sending.setTimeout(SILENCE_MS, () => sending.destroy(new Error(`No answer from ${route}.`)))
  sending.on('error', () => {}).end(Buffer.isBuffer(body) ? body : JSON.stringify(body))
  const [response] = await once(sending, 'response')
  const blocks = await response.toArray()
  return { status: response.statusCode, ms: performance.now() - start, json: () => JSON.parse(Buffer.concat(blocks)) }
}

/** The resident memory of the server and its workers. Only Linux tells it. */
function memoryOf(pid) {
  const list = `/proc/${pid}/task/${pid}/children`
  if (!existsSync(list)) return Number.NaN
  const pids = [pid, ...readFileSync(list, 'utf8').split(' ').filter(Boolean)]
  return pids.reduce(
    (sum, id) => sum + 1024 * /^VmRSS:\s*(\d+)/m.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1],
    0,
  )
}

const percentile = (times, share) => times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1]
const milliseconds = (ms) => `${ms.toFixed(0)} ms`

async function round(server, requests) {
  const times = []
  let next = 0
  let wrong = 0
  async function client() {
    while (next < requests) {
      const n = next++
      const [route, body, isRight, headers] = MIX[n % MIX.length](n)
      const answer = await send(server, route, body, headers).catch(() => undefined)
      if (answer) times.push(answer.ms)
      if (!answer || !isRight(answer.json(), answer.status)) wrong++
    }
  }
  const start = performance.now()
  await Promise.all(Array.from({ length: CLIENTS }, client))
  return { times, wrong, ms: performance.now() - start, memory: memoryOf(server.pid) }
}

async function mixedLoad(bench, server) {
  const requests = bench.scaled(REQUESTS_A_ROUND)
  const rounds = []
  while (rounds.length < WARM_UP_ROUNDS + ROUNDS) rounds.push(await round(server, requests))
  const wrong = rounds.reduce((sum, { wrong }) => sum + wrong, 0)
  if (wrong > 0) bench.failures.push(`server: ${wrong} wrong or missing answers`)
  const warm = rounds.slice(WARM_UP_ROUNDS)
  const times = warm.flatMap(({ times }) => times)
  const memory = warm.map(({ memory }) => memory)
  const rate = (1000 * times.length) / warm.reduce((sum, { ms }) => sum + ms, 0)
  const isLevel = Math.max(...memory) <= MOST_GROWTH * memory[0]
  return [
    {
      Measure: `${CLIENTS} clients, ${count(ROUNDS * requests)} requests: 5 in 8 good, 2 malformed, 1 oversized`,
      Result: `${count(Math.round(rate))} a second`,
      Target: bench.target('No 500, no wrong answer', wrong === 0),
    },
    {
      Measure: 'Latency: median, 99th percentile',
      Result: [0.5, 0.99].map((share) => milliseconds(percentile(times, share))).join(', '),
    },
    {
      Measure: `Memory of the server and ${WORKERS} workers, after each ${count(requests)} requests`,
      ...(memory[0]
        ? { Result: memory.map(megabytes).join(', '), Target: bench.target('Within 10% of the first', isLevel) }
        : { Result: 'Measured only on Linux' }),
    },
  ]
}

async function healthWhileConverting(bench, server, format) {
  const sample = bench.file(orders[format], 1000)
  const file = bench.file(orders[format], bench.scaled(Math.ceil((1000 * LARGE_SIZE) / sample.bytes)))
  const bytes = readFileSync(file.path)
  const isCsv = format === 'csv'
  const body = isCsv ? Buffer.from(JSON.stringify({ csv: String(bytes) })) : bytes
  const route = isCsv ? 'csv-to-json' : `extract?filename=orders.${format}`

  const poller = new Worker(new URL('../lib/health-poller.js', import.meta.url), { workerData: server.url })
  await once(poller, 'message')
  const { status, ms, json } = await send(server, route, body, { 'x-api-key': KEY })
  poller.postMessage('stop')
  const [slowest] = await once(poller, 'message')

  const { data = [], sheets = {} } = json()
  const digest = new RowDigest()
  for (const row of data) digest.add(row)
  for (const record of Object.values(sheets).flatMap(({ data }) => data))
    digest.add(Object.fromEntries(Object.entries(record).map(([header, { value }]) => [header, value])))
  if (digest.end() !== file.digest) bench.failures.push(`server: wrong rows from ${route} (status ${status})`)
  return {
    Measure: `Slowest /api/health while /api/${route.split('?')[0]} converts ${megabytes(file.bytes)} of ${format.toUpperCase()}`,
    Result: `${milliseconds(slowest)}; the file took ${seconds(ms)}`,
    Target: bench.target(`${HEALTH_MS} ms`, slowest <= HEALTH_MS),
  }
}

export default async function (bench) {
  const config = bench.path('json')
  writeFileSync(config, JSON.stringify(CONFIG))
  const args = [join(root, 'bin/sheetlift.js'), 'serve', '--port', '0', '--config', config]
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] })
  const agent = new Agent({ keepAlive: true })
  const stop = () => child.kill()
  process.once('exit', stop)
  try {
    const [line] = await once(child.stdout, 'data')
    const server = { url: /http:\S+/.exec(line)[0], pid: child.pid, agent }
    const rows = await mixedLoad(bench, server)
    for (const format of ['html', 'csv']) rows.push(await healthWhileConverting(bench, server, format))
    return rows
  } finally {
    agent.destroy()
    process.off('exit', stop)
    stop()
  }
}
