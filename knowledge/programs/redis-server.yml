title: Redis
docs: https://manpages.debian.org/bookworm/redis-server/redis-server.1.en.html
other_programs: [redis-cli]
names: [redis]
packages: [redis]
roles: [service]

commands:
  keeps_running: [redis-server]
  opens_console: [redis-cli<end>]

family: database
speaks: {pattern: '(?i)redis|:6379\b', example: Could not connect to Redis}

errors:
  - name: Redis is off
    sign: [Could not connect to Redis, 'ECONNREFUSED \S*:6379']
    example: {output: "Error: connect ECONNREFUSED 127.0.0.1:6379", on: mac}
    cause: Redis is not running.
    fix: Start it in a terminal of its own, and leave that open.
    run: redis-server
