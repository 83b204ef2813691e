import type { ConverseResponse } from '@aws-sdk/client-bedrock-runtime'
import { checkOptions, is, type Rules, SheetliftError } from '@sheetlift/core'
import { shaped } from '../checks'
import { EventSource } from '../event-source'
import { Message } from '../message'
import type { DriverRequest, ThreadDriver } from '../types'
import { checkStopReason, explain } from './errors'
import { conversation } from './request'
import { toolCallOf } from './tools'

/** A `BedrockRuntimeClient`, described here so that the types do not need the SDK. */
export interface BedrockClient {
  send(command: never): Promise<unknown>
}

export interface BedrockThreadDriverOptions {
  /** A model or inference profile. Models retire, so give one. Default: `anthropic.claude-3-haiku-20240307-v1:0`. */
  model?: string
  /** Default: 0.7. */
  temperature?: number
  /** Default: 4096. */
  maxTokens?: number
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
  cache: is.boolean,
  region: is.text,
  client: shaped('a BedrockRuntimeClient', { send: is.function }),
}

/** Talks to Amazon Bedrock's Converse API. It needs `@aws-sdk/client-bedrock-runtime`, and loads it on the first `send`. */
export class BedrockThreadDriver extends EventSource implements ThreadDriver {
  readonly #options: BedrockThreadDriverOptions
  #client?: BedrockClient

  constructor(options?: BedrockThreadDriverOptions) {
    super()
    this.#options = { ...checkOptions<BedrockThreadDriverOptions>(options, rules) }
    this.#client = this.#options.client
  }

  async send(request: DriverRequest): Promise<Message> {
    const { model = 'anthropic.claude-3-haiku-20240307-v1:0', temperature = 0.7, maxTokens = 4096 } = this.#options
    const { cache = false, region } = this.#options
    const input = { modelId: model, inferenceConfig: { temperature, maxTokens }, ...conversation(request, cache) }
    const { BedrockRuntimeClient, ConverseCommand } = await loadSdk()
    let response: ConverseResponse
    try {
      this.#client ??= new BedrockRuntimeClient(region ? { region } : {})
      response = (await this.#client.send(new ConverseCommand(input) as never)) as ConverseResponse
    } catch (error) {
      // A client remembers a region or credentials that it did not find.
      this.#client = this.#options.client
      throw explain(error, model)
    }
    checkStopReason(response.stopReason, maxTokens)
    const blocks = response.output?.message?.content
    if (!blocks) throw new SheetliftError('malformed', "Bedrock's answer holds no message.")
    return new Message({
      role: 'assistant',
      content: blocks.flatMap(({ text }) => text ?? []).join('\n'),
      toolCalls: blocks.flatMap(({ toolUse }) => (toolUse ? toolCallOf(toolUse, request.tools ?? []) : [])),
    })
  }
}

async function loadSdk() {
  try {
    return await import('@aws-sdk/client-bedrock-runtime')
  } catch (cause) {
    const message = 'BedrockThreadDriver cannot load the AWS SDK. Run: npm install @aws-sdk/client-bedrock-runtime'
    throw new SheetliftError('invalid_option', message, { cause })
  }
}
