title: .NET SDK
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/dotnet.md
devcontainer: ghcr.io/devcontainers/features/dotnet:2
names: ["[.]net[ core][ sdk]"]
packages: ["dotnet-sdk[-]<version>", microsoft.dotnet.sdk<version>]
installers: ["dotnet.microsoft.com/[<word>/]download"]
roles: [language]
