# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Builds the cavity, for the tutorial and the tests.

# shellcheck source=tutorials/common/study.sh
. "$(dirname "${BASH_SOURCE[0]}")/../common/study.sh"

# cavityCase CASE CELLS VARIANT WRITES ['KEY VALUE'...]
# CELLS is the lower part's. VARIANT is singleMesh or a method, ours or stock.
# The pairs are parameters.
cavityCase()
{
    local dir=$1 cells=$2 variant=$3 writes=$4
    shift 4
    newCase "$dir" "$BFECC_DIR/tutorials/cavity/case" \
        "cells $cells" "upperCells $((5 * cells / 4))" "layers $((2 * cells))" \
        "$(stepsFor $((15 * cells / 2)) "$writes")" "$@"

    if [[ $variant == singleMesh ]]
    then
        useSingleMesh "$dir"
        useMultigrid "$dir"
    else
        useInterpolation "$dir" "$variant" "connectivity native"
    fi

    # Stock cuts holes at the shared walls, unless it searches where none is
    if [[ $variant == inverseDistance ]]
    then
        echo "oversetInterpolation" \
            "{ searchBox (-0.01 -0.01 -0.01) (0.01 0.01 0.01); }" \
            >> "$dir/system/fvSchemes"
    fi
    makeMesh "$dir"
}
