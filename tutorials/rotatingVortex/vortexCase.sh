# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Builds the vortex case, for the tutorial, the benchmarks and the tests.

# shellcheck source=tutorials/common/functions.sh
. "$(dirname "${BASH_SOURCE[0]}")/../common/functions.sh"

# vortexCase CASE CELLS VARIANT ['KEY VALUE'...]: the pairs are parameters.
# VARIANT is a method, ours or stock, or one of the names below.
vortexCase()
{
    local dir=$1 cells=$2 variant=$3 steps=$((($2 + 1) / 3))
    shift 3
    newCase "$dir" "$BFECC_DIR/tutorials/rotatingVortex/case" \
        "cells $cells" "wide $((3 * cells / 8))" "narrow $((cells / 4))" \
        "across $((5 * cells / 8))" "stepCount $steps" "writeSteps $steps" "$@"

    case $variant in
        singleMesh) useSingleMesh "$dir" ;;
        bfeccVolume) useInterpolation "$dir" bfecc "base cellVolumeWeight" ;;
        bfeccNative) useInterpolation "$dir" bfecc "connectivity native" ;;
        *) useInterpolation "$dir" "$variant" ;;
    esac

    makeMesh "$dir"
    run "$dir" taylorGreenVortex -set
}
