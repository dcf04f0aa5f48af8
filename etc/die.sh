# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# How every script stops on an error.

die()
{
    echo "Error: $*" >&2
    exit 1
}
