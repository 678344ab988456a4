#!/usr/bin/env pwsh
# Runs build.cake. "./build.ps1 --description" lists the targets.
$ErrorActionPreference = 'Stop'

if (-not (Get-Command dotnet -ErrorAction SilentlyContinue)) {
    [Console]::Error.WriteLine("build.ps1: the .NET 10 SDK is needed, and 'dotnet' is not on PATH")
    exit 1
}
$env:DOTNET_NOLOGO = '1'
Push-Location -LiteralPath $PSScriptRoot
try {
    dotnet tool restore
    if ($LASTEXITCODE -eq 0) {
        dotnet cake build.cake @args
    }
}
finally {
    Pop-Location
}
exit $LASTEXITCODE
