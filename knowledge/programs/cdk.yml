title: AWS CDK
names: ["[aws ]cdk[ toolkit]"]
packages: [aws-cdk]
