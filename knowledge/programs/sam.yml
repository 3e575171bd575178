title: AWS SAM CLI
names: ["[aws ]sam cli"]
packages: [aws-sam-cli]
roles: [ambiguous_name]
