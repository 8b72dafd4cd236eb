#!/bin/bash
# Runs stale.c as the arguments say. The checker must report each stale read, and nothing else.
set -euo pipefail

"$@" none
for fault in key taken node cleared; do
    if report=$("$@" $fault 2>&1) || ! grep -qE 'use-after-(free|poison)|Invalid read' <<< "$report"; then
        echo "$*: a stale $fault was not reported" >&2
        exit 1
    fi
done
