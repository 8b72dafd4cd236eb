#!/bin/bash
# Runs a Windows program in a scratch directory that has the samples. WINEPREFIX names the rest of its world.
set -euo pipefail
program=$(realpath "$1")
work=$(mktemp -d)
trap 'wineserver --kill || true; rm -rf "$work"' EXIT
mkdir -p "$work/tests/files"
cp -R tests/files/version1 "$work/tests/files"
cd "$work"
wine "$program"
