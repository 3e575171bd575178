title: AWS CDK
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/cdk.md
names: ["[aws ]cdk[ toolkit]"]
packages: [aws-cdk]
