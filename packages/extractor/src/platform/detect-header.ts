import type { Flatfile, FlatfileClient } from '@flatfile/api'
import { messageOf } from '@sheetlift/core'
import type { DetectedHeader } from '../extraction'
import type { Platform } from './client'
import { sendForJson } from './http'

/** Parsers written for Flatfile's `Extractor` expect an empty header, not an error, when detection fails. */
export async function detectHeader(platform: Platform, detection: object, data: string[][]): Promise<DetectedHeader> {
  const request = { options: { algorithm: 'default', ...detection }, data } as Flatfile.DetectHeaderRequest
  try {
    return await platform.call<DetectedHeader>('detect the header', (api, options) =>
      typeof api.files.detectHeader === 'function'
        ? api.files.detectHeader(request, options)
        : postWithoutSdk(platform, api, request),
    )
  } catch (error) {
    platform.settings.log(messageOf(error))
    return { header: [], skip: 0 }
  }
}

/** Older SDKs have no method for this route. */
async function postWithoutSdk({ url, settings }: Platform, api: FlatfileClient, request: Flatfile.DetectHeaderRequest) {
  // `connect` has replaced the token's supplier with the token.
  const { token } = (api as unknown as { options: { token: string } }).options
  const { data } = await sendForJson({
    url: `${url}/files/detect-header`,
    method: 'POST',
    headers: { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' },
    body: JSON.stringify(request),
    timeoutMs: settings.requestTimeoutMs,
  })
  return { data: data as DetectedHeader }
}
