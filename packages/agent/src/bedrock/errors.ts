import { type ErrorCode, messageOf, SheetliftError } from '@sheetlift/core'

const SET_CREDENTIALS = 'Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE.'
const SECRET_VARIABLES = ['AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY', 'AWS_SESSION_TOKEN', 'AWS_BEARER_TOKEN_BEDROCK']

/** Throws unless the reply is whole. */
export function checkStopReason(reason: string | undefined, maxTokens: number): void {
  switch (reason) {
    case 'max_tokens':
      throw new SheetliftError('truncated', `The reply was cut off at ${maxTokens} tokens. Raise the option maxTokens.`)
    case 'model_context_window_exceeded':
      throw new SheetliftError('limit_exceeded', "The conversation outgrew the model's context. Start a new thread.")
    case 'content_filtered':
    case 'guardrail_intervened':
      throw new SheetliftError('invalid_input', `Bedrock withheld the reply (${reason}).`)
    case 'malformed_model_output':
    case 'malformed_tool_use':
      throw new SheetliftError('malformed', `The model wrote a reply that cannot be read (${reason}). Send again.`)
  }
}

/** The SDK's error is not the `cause`: it holds the response, and AWS can quote a request's session token there. */
export function explain(error: unknown, model: string): SheetliftError {
  const { name = 'Error', $metadata = {} } = error as { name?: string; $metadata?: Record<string, unknown> }
  const { httpStatusCode: status, requestId, attempts } = $metadata
  const fail = (code: ErrorCode, message: string) =>
    new SheetliftError(code, message, { cause: { name, status, requestId } })
  const said = withoutSecrets(messageOf(error))

  if (/^Region is missing/.test(said))
    return fail('invalid_option', 'No AWS region. Set AWS_REGION or the option region.')
  if (name === 'CredentialsProviderError') return fail('invalid_option', `No AWS credentials. ${SET_CREDENTIALS}`)
  if (/Signature|UnrecognizedClient|ExpiredToken/.test(name)) {
    return fail('invalid_option', `AWS refused the credentials (${name}). ${SET_CREDENTIALS}`)
  }
  if (name === 'ThrottlingException') {
    return fail(
      'limit_exceeded',
      `Bedrock throttled ${attempts ?? 'all'} attempts. Wait, or raise AWS_MAX_ATTEMPTS: ${said}`,
    )
  }
  const code = name === 'ValidationException' ? 'invalid_input' : 'io_error'
  return fail(code, `The call to the Bedrock model ${model} failed (${name}): ${said}`)
}

function withoutSecrets(text: string): string {
  const secrets = SECRET_VARIABLES.flatMap((name) => process.env[name]?.trim() || [])
  return secrets
    .reduce((rest, secret) => rest.replaceAll(secret, '[hidden]'), text)
    .replace(/(x-amz-security-token[:=]\s*|Bearer |Credential=|Signature=)\S+/gi, '$1[hidden]')
}
