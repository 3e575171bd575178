title: AWS SAM CLI
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/linux/sam.md
names: ["[aws ]sam cli"]
packages: [aws-sam-cli]
roles: [ambiguous_name]
