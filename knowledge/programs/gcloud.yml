title: Google Cloud CLI
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/gcloud.md
names: [google cloud (sdk|cli)]
packages: [google-cloud-(sdk|cli)]
version: {also: [version]}

commands:
  needs_account: [gcloud (auth|login|create|deploy)]
