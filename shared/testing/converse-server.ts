import { once } from 'node:events'
import { createServer } from 'node:http2'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

const FORMATS = {
  document: ['pdf', 'csv', 'doc', 'docx', 'xls', 'xlsx', 'html', 'txt', 'md'],
  image: ['png', 'jpeg', 'gif', 'webp'],
  video: ['mkv', 'mov', 'mp4', 'webm', 'flv', 'mpeg', 'mpg', 'wmv', 'three_gp'],
}
const NAME = /^[\w-]{1,64}$/
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value)
const all = (kind, blocks = []) => blocks.flatMap((block) => block[kind] ?? [])
const ids = (kind, turn) => String(all(kind, turn?.content).map(({ toolUseId }) => toolUseId))

/** Why Converse would refuse a request, by its API reference and the errors that its users have reported. */
function* faultsOf({ messages = [], system = [], toolConfig }) {
  const blocks = [...system, ...messages.flatMap(({ content }) => content)]
  const results = all('toolResult', blocks)
  if (messages.length === 0) yield 'no messages'
  for (const [index, turn] of messages.entries()) {
    const { role, content } = turn
    const has = (kind) => all(kind, content).length
    if (role !== (index % 2 ? 'assistant' : 'user')) yield 'roles must alternate, from user'
    if (content.length === 0) yield 'empty content'
    if (ids('toolResult', turn) !== ids('toolUse', messages[index - 1])) yield 'unpaired toolResult'
    if (content.slice(0, has('toolResult')).some((block) => !block.toolResult)) yield 'toolResult must come first'
    if (role === 'user' ? has('toolUse') : has('document') + has('image')) yield 'block in the wrong role'
    if (has('document') && !has('text')) yield 'document without text'
    if (has('document') > 5 || has('image') > 20) yield 'too many attachments'
    if (content.some((block, at) => block.cachePoint && (at === 0 || content[at - 1].document)))
      yield 'misplaced cachePoint'
  }
  if (ids('toolUse', messages.at(-1))) yield 'unanswered toolUse'
  if (all('cachePoint', blocks).length > 4) yield 'more than 4 cachePoints'
  const inResults = results.flatMap(({ content }) => content)
  if (all('text', [...blocks, ...inResults]).some((each) => !each.trim())) yield 'blank text'
  if (results.some(({ content }) => content.length === 0)) yield 'empty toolResult'
  if (inResults.some((block) => 'json' in block && !isObject(block.json))) yield 'json must be an object'
  if (all('toolUse', blocks).some(({ name, input }) => !NAME.test(name) || !isObject(input))) yield 'invalid toolUse'
  if (results.length && !toolConfig) yield 'toolConfig must be defined'
  if (toolConfig?.tools.length === 0) yield 'empty toolConfig'
  for (const { name, description, inputSchema } of all('toolSpec', toolConfig?.tools)) {
    if (!NAME.test(name) || description === '' || inputSchema.json.type !== 'object') yield 'invalid toolSpec'
  }
  for (const [kind, formats] of Object.entries(FORMATS)) {
    if (all(kind, blocks).some(({ format, source }) => !formats.includes(format) || !source.bytes))
      yield `invalid ${kind}`
  }
  const names = all('document', blocks).map(({ name }) => name)
  if (names.some((name) => !/^[a-z\d\s()[\]-]{1,200}$/i.test(name) || /\s\s/.test(name))) yield 'invalid document name'
  if (new Set(names).size < names.length) yield 'duplicate document names'
}

export const says = (words, stopReason = 'end_turn') => ({ content: [{ text: words }], stopReason })

let lastId = 0
export const uses = (...calls) => ({
  content: calls.map(([name, input]) => ({ toolUse: { name, input, toolUseId: `tooluse_${++lastId}` } })),
  stopReason: 'tool_use',
})

export const fails = (status, type, message) => ({ status, type, message })

/** Speaks Converse on loopback until the test ends, and gives these replies in turn. The SDK's client uses HTTP/2. */
export async function startConverseServer(...replies) {
  const requests = []
  const server = createServer(async (request, response) => {
    const body = JSON.parse(await text(request))
    const [, model] = /^\/model\/([^/]+)\/converse$/.exec(request.url)
    requests.push({ ...body, model: decodeURIComponent(model), authorization: request.headers.authorization })
    const [fault] = faultsOf(body)
    const reply = fault ? fails(400, 'ValidationException', fault) : replies.shift()
    const { status = 200, type, message, content, stopReason } = reply ?? fails(400, 'NoReplyLeft', 'No reply is left')
    response.writeHead(status, { 'content-type': 'application/json', ...(type && { 'x-amzn-errortype': type }) })
    response.end(
      JSON.stringify(type ? { message } : { output: { message: { role: 'assistant', content } }, stopReason }),
    )
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return { url: `http://127.0.0.1:${server.address().port}`, requests }
}
