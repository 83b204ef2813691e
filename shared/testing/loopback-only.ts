// The Flatfile SDKs default to public hosts. Until a test starts a host, they get a closed loopback port.
process.env.FLATFILE_API_URL = 'http://127.0.0.1:9'
process.env.AGENT_INTERNAL_URL = 'http://127.0.0.1:9'
process.env.FLATFILE_BEARER_TOKEN = 'no-host-is-running'

// So does the AWS SDK, which also looks for credentials in the user's files, a container and the instance metadata.
for (const name of Object.keys(process.env)) if (/^(AWS|BEDROCK)_/.test(name)) delete process.env[name]
process.env.AWS_ENDPOINT_URL = 'http://127.0.0.1:9'
process.env.AWS_EC2_METADATA_DISABLED = 'true'
process.env.AWS_CONFIG_FILE = 'no-such-file'
process.env.AWS_SHARED_CREDENTIALS_FILE = 'no-such-file'
process.env.AWS_REGION = 'us-east-1'
process.env.AWS_ACCESS_KEY_ID = 'dummy-key-id'
process.env.AWS_SECRET_ACCESS_KEY = 'dummy-secret'
