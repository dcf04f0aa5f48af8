# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Builds the 3-D box cases, for the benchmark and the tests.

# shellcheck source=tutorials/common/functions.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../tutorials/common/functions.sh"

# boxCase CASE block|body CELLS ['KEY VALUE'...]: CELLS is 48 at the usual size
boxCase()
{
    local dir=$1 inner=$2 cells=$3
    shift 3

    # The shell is too skewed for one pass of a step to bear more than this
    [[ $inner != body ]] ||
        set -- "normalGradient uncorrected" "viscosity 0.001" "$@"
    newCase "$dir" "$BFECC_DIR/benchmarks/cost/box" "cells $cells" \
        "blockCells $((2 * cells / 3))" "shellCells $((cells / 2))" \
        "shellLayers $((5 * cells / 24))" "$@"
    mv "$dir/system/innerMesh.$inner" "$dir/system/innerMesh"
    makeMesh "$dir"
}
