// The Flatfile SDKs default to public hosts. Until a test starts a host, they get a closed loopback port.
process.env.FLATFILE_API_URL = 'http://127.0.0.1:9'
process.env.AGENT_INTERNAL_URL = 'http://127.0.0.1:9'
process.env.FLATFILE_BEARER_TOKEN = 'no-host-is-running'
