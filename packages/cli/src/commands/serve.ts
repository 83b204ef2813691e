import { readFileSync } from 'node:fs'
import { constants } from 'node:os'
import type { ServerConfig } from '@sheetlift/server'
import { type Command, InvalidArgumentError } from 'commander'
import { filled, path } from '../flags/values'
import { print, printLog, reasonOf } from '../terminal/output'

interface ServeFlags {
  port: number
  host: string
  config?: string
}

const EXAMPLES = `
Examples:
  sheetlift serve
  sheetlift serve --host 0.0.0.0 --port 8080 --config server.json`

export function addServe(program: Command): void {
  program
    .command('serve')
    .summary('serve the HTTP API and the web page')
    .description('Serves the HTTP API and the web page, until SIGTERM or Ctrl-C.')
    .option('--port <number>', 'listen on this port; 0 takes a free one', port, 3000)
    .option('--host <address>', 'listen on this address', filled, '127.0.0.1')
    .option('--config <file>', 'a JSON file of keys and limits; it turns on the tiers', path)
    .addHelpText('after', EXAMPLES)
    .action(serve)
}

async function serve({ port, host, config: file }: ServeFlags): Promise<void> {
  const { SheetliftError } = await import('@sheetlift/core')
  const { startServer } = await import('@sheetlift/server')
  const badConfig = (cause: unknown) => new SheetliftError('invalid_option', `${file}: ${reasonOf(cause)}`, { cause })
  let config: ServerConfig | undefined
  try {
    config = file === undefined ? undefined : readConfig(file)
  } catch (cause) {
    throw badConfig(cause)
  }
  const server = await startServer({ port, host, config, log: printLog }).catch((cause) => {
    if (cause instanceof SheetliftError) throw badConfig(cause)
    throw new Error(`Cannot serve on ${host}:${port}: ${reasonOf(cause)}`, { cause })
  })
  const stopped = firstSignal()
  await print(`Listening on ${server.url}\n`)
  await stopped
  await server.close()
}

function readConfig(file: string): ServerConfig {
  const text = readFileSync(file, 'utf8').replace(/^\ufeff/, '')
  try {
    return JSON.parse(text)
  } catch (error) {
    // The parser's own message quotes the file, which holds keys.
    const offset = /at position (\d+)/.exec(String(error))?.[1]
    const place = offset ? ` (line ${text.slice(0, Number(offset)).split('\n').length})` : ''
    throw new Error(`It is not JSON${place}.`)
  }
}

/** Takes over the signals that end any other command at once. A second one still does. */
function firstSignal(): Promise<void> {
  let isStopping = false
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM'] as const) {
      process.removeAllListeners(signal).on(signal, () => {
        if (isStopping) process.exit(128 + constants.signals[signal])
        isStopping = true
        resolve()
      })
    }
  })
}

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('It must be from 0 to 65535.')
  return Number(text)
}
