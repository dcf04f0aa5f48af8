# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Builds the corner flow, for the tutorial and the tests.

# shellcheck source=tutorials/common/study.sh
. "$(dirname "${BASH_SOURCE[0]}")/../common/study.sh"

# cornerCase CASE CELLS VARIANT WRITES ['KEY VALUE'...]
# VARIANT is singleMesh, or a method, ours or stock, with or without the ending
# 'Rotated'. The pairs are parameters.
cornerCase()
{
    local dir=$1 cells=$2 variant=$3 writes=$4
    shift 4
    newCase "$dir" "$BFECC_DIR/tutorials/cornerFlow/case" \
        "cells $cells" "innerCells $((2 * cells / 3))" \
        "$(stepsFor $((5 * cells / 2)) "$writes")" "$@"

    [[ $variant != *Rotated ]] || setParameters "$dir" "angle 30" "shift 0"
    if [[ $variant == singleMesh ]]
    then
        useSingleMesh "$dir"
        useMultigrid "$dir"
    else
        # A fixed width gives every grid the same hole
        useInterpolation "$dir" "${variant%Rotated}" \
            "connectivity native" "overlapWidth 0.25"
    fi
    makeMesh "$dir"
}
