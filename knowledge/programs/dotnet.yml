title: .NET SDK
names: ["[.]net[ core][ sdk]"]
packages: ["dotnet-sdk[-]<version>", microsoft.dotnet.sdk<version>]
installers: ["dotnet.microsoft.com/[<word>/]download"]
roles: [language]
