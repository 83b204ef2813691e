import { isDeepStrictEqual } from 'node:util'
import type { ConverseResponse } from '@aws-sdk/client-bedrock-runtime'
import { checkOptions, is, type Rules, SheetliftError } from '@sheetlift/core'
import { shaped } from '../checks'
import { EventSource } from '../event-source'
import { Message } from '../message'
import type { DriverRequest, ThreadDriver } from '../types'
import { Dialect } from './dialect'
import { checkStopReason, explain } from './errors'
import { reasoningOf } from './reasoning'
import { conversation } from './request'
import { toolCallOf } from './tools'

/** AWS lists it as active, with no end of life before 7 October 2027. */
const DEFAULT_MODEL = 'global.anthropic.claude-haiku-5-5'
const DEFAULT_TIMEOUT_MS = 300_000
const LONGEST_TIMER_MS = 2 ** 31 - 1

/** A `BedrockRuntimeClient`, described here so that the types do not need the SDK. */
export interface BedrockClient {
  send(command: never, options?: never): Promise<unknown>
}

export interface BedrockThreadDriverOptions {
  /** A model or inference profile. Models retire, so give one. Default: `global.anthropic.claude-haiku-5-5`. */
  model?: string
  /** Sent only when given, since newer Claude models refuse it. */
  temperature?: number
  /** Default: 4096. */
  maxTokens?: number
  /** For one call to the model, with the SDK's retries. Default: five minutes, or none with `client`. */
  timeoutMs?: number
  /** Puts cache points after the system prompt and the latest messages marked `cache`. */
  cache?: boolean
  /** Default: `AWS_REGION`. */
  region?: string
  /** Your own client, with its own region, credentials, timeouts and retries. */
  client?: BedrockClient
}

const rules: Rules<BedrockThreadDriverOptions> = {
  model: is.text,
  temperature: is.number(0),
  maxTokens: is.integer(1),
  timeoutMs: is.integer(1, LONGEST_TIMER_MS),
  cache: is.boolean,
  region: is.text,
  client: shaped('a BedrockRuntimeClient', { send: is.function }),
}

/** Talks to Amazon Bedrock's Converse API. It needs `@aws-sdk/client-bedrock-runtime`, and loads it on the first `send`. */
export class BedrockThreadDriver extends EventSource implements ThreadDriver {
  readonly #options: BedrockThreadDriverOptions
  readonly #dialect: Dialect
  #client?: BedrockClient

  constructor(options?: BedrockThreadDriverOptions) {
    super()
    this.#options = { ...checkOptions<BedrockThreadDriverOptions>(options, rules) }
    this.#dialect = new Dialect(this.#options.model ?? DEFAULT_MODEL)
    this.#client = this.#options.client
  }

  async send(request: DriverRequest): Promise<Message> {
    const { maxTokens = 4096 } = this.#options
    const dialect = this.#dialect
    const response = await this.#converse(request, maxTokens)
    checkStopReason(response.stopReason, maxTokens)
    const blocks = response.output?.message?.content
    if (!blocks) throw new SheetliftError('malformed', "Bedrock's answer holds no message.")
    const toolCalls = blocks.flatMap(({ toolUse }) => (toolUse ? toolCallOf(toolUse, request.tools ?? []) : []))
    if (request.toolChoice === 'any' && request.tools?.length && !dialect.takesToolChoice && !toolCalls.length) {
      const message = `The model ${dialect.model} refuses toolChoice "any", and called no tool by itself.`
      throw new SheetliftError('invalid_option', `${message} Ask for the tool in the prompt, or use "auto".`)
    }
    const content = blocks.flatMap(({ text }) => text ?? []).join('\n')
    return new Message({ role: 'assistant', content, toolCalls, reasoning: reasoningOf(blocks) })
  }

  async #converse(request: DriverRequest, maxTokens: number): Promise<ConverseResponse> {
    const {
      temperature,
      cache = false,
      region,
      client,
      timeoutMs = client ? undefined : DEFAULT_TIMEOUT_MS,
    } = this.#options
    const dialect = this.#dialect
    let spoken = conversation(request, dialect, cache)
    const { BedrockRuntimeClient, ConverseCommand } = await loadSdk()
    for (;;) {
      try {
        this.#client ??= new BedrockRuntimeClient(region ? { region } : {})
        const input = { modelId: dialect.model, inferenceConfig: { temperature, maxTokens }, ...spoken }
        return (await sendWithin(timeoutMs, this.#client, new ConverseCommand(input))) as ConverseResponse
      } catch (error) {
        // A client remembers a region or credentials that it did not find.
        this.#client = client
        dialect.learnFrom(error, request.messages)
        // Each new attempt has lost a part, so they come to an end.
        const refused = spoken
        spoken = conversation(request, dialect, cache)
        if (isDeepStrictEqual(spoken, refused)) throw explain(error, dialect.model)
      }
    }
  }
}

/** The signal alone would not do: the SDK does not watch it while it looks for credentials or waits to retry. */
function sendWithin(timeoutMs: number | undefined, client: BedrockClient, command: unknown): Promise<unknown> {
  if (timeoutMs === undefined) return client.send(command as never)
  const controller = new AbortController()
  let timer: NodeJS.Timeout
  return new Promise((resolve, reject) => {
    timer = setTimeout(() => {
      reject(
        new DOMException(
          `No answer came within ${timeoutMs} ms. Send again, or raise the option timeoutMs.`,
          'TimeoutError',
        ),
      )
      controller.abort()
    }, timeoutMs)
    client.send(command as never, { abortSignal: controller.signal } as never).then(resolve, reject)
  }).finally(() => clearTimeout(timer))
}

async function loadSdk() {
  try {
    return await import(/* webpackMode: "eager" */ '@aws-sdk/client-bedrock-runtime')
  } catch (cause) {
    const message = 'BedrockThreadDriver cannot load the AWS SDK. Run: npm install @aws-sdk/client-bedrock-runtime'
    throw new SheetliftError('invalid_option', message, { cause })
  }
}
