#!/usr/bin/env bash
# Runs build.cake. "./build.sh --description" lists the targets.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"

if ! command -v dotnet >/dev/null; then
    echo "build.sh: the .NET 10 SDK is needed, and 'dotnet' is not on PATH" >&2
    exit 1
fi
export DOTNET_NOLOGO=1
dotnet tool restore
exec dotnet cake build.cake "$@"
