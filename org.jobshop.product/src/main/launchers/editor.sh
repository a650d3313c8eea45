#!/usr/bin/env bash
# Opens the editor at a double-click in a file manager.
exec "$(dirname "${BASH_SOURCE[0]}")/jobshop" ide "$@"
