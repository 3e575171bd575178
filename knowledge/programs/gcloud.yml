title: Google Cloud CLI
names: [google cloud (sdk|cli)]
packages: [google-cloud-(sdk|cli)]
version: {also: [version]}

commands:
  needs_account: [gcloud (auth|login|create|deploy)]
