# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Builds the cylinder case and reads its results, for the tutorial and tests.

# shellcheck source=tutorials/common/study.sh
. "$(dirname "${BASH_SOURCE[0]}")/../common/study.sh"

# cylinderCase CASE CELLS VARIANT ['KEY VALUE'...]
# VARIANT is a method, ours or stock, with or without the ending 'Oscillating'.
# The pairs are parameters.
cylinderCase()
{
    local dir=$1 cells=$2 variant=$3
    shift 3
    newCase "$dir" "$BFECC_DIR/tutorials/cylinder/case" "cells $cells" \
        "quarter $((3 * cells / 4))" "radial $((cells / 2))" \
        "$(stepsFor $((5 * cells)) 1)"

    if [[ $variant == *Oscillating ]]
    then
        mv "$dir"/constant/{oscillation,motion}
        setParameters "$dir" "finalTime 4" "outerCorrectors 2" \
            "innerCorrectors 2" "$(stepsFor $((10 * cells)) 1)"

        # A pressure that is 1 % short of converged is noisier than the fringe
        setParameters "$dir" "solverRelTol 0" "solverTolerance 1e-9"
    fi
    setParameters "$dir" "$@"

    # A fixed width gives every grid the same hole
    useInterpolation "$dir" "${variant%Oscillating}" \
        "connectivity native" "overlapWidth 0.05"
    makeMesh "$dir"
}

# coefficientHistory CASE: time, Cd and Cl, whose columns differ by release
coefficientHistory()
{
    awk '$2 == "Time" { for (i = 2; i <= NF; ++i) column[$i] = i - 1 }
        !/^#/ { print $1, $column["Cd"], $column["Cl"] }' \
        "$1"/postProcessing/coefficients/*/coefficient.dat
}

# pressureDifference CASE: front less back, at the last time
pressureDifference()
{
    awk 'END { printf "%.8g\n", $2 - $3 }' "$1"/postProcessing/wallPressure/*/p
}
