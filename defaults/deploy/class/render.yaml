services:
  - type: web
    name: guide
    runtime: node
    rootDir: @PLACE@
    buildCommand: npm install
    startCommand: >-
      node node_modules/steplist/dist/cli.js serve @FOLDER@ --class --trust-proxy
    healthCheckPath: /health
    envVars:
      # The event's day starts at midnight in this zone.
      - key: TZ
        value: @ZONE@
      - key: STEPLIST_CLASS_STORE
        fromService: { type: keyvalue, name: guide-class, property: connectionString }
  # A free one forgets everything when it restarts.
  - type: keyvalue
    name: guide-class
    ipAllowList: []
    maxmemoryPolicy: noeviction
