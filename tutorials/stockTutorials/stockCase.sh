# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Copies and switches OpenFOAM's own overset tutorials, for Allrun and tests.

# shellcheck source=tutorials/common/functions.sh
. "$(dirname "${BASH_SOURCE[0]}")/../common/functions.sh"

# Print each overset tutorial of the installed OpenFOAM, as SOLVER/NAME
listStockTutorials()
{
    local dir
    for dir in "${FOAM_TUTORIALS:?}"/*/over*Foam/*/Allrun
    do
        [[ -f $dir ]] || die "no overset tutorials in $FOAM_TUTORIALS"
        dir=${dir#"$FOAM_TUTORIALS"/*/}
        echo "${dir%/Allrun}"
    done
}

# OpenFOAM refuses to compile a case's code for root. The floating bodies use
# it only for the inertia of a solid box, which #eval can give as well.
replaceCodedInertia()
{
    # shellcheck disable=SC2016 # the dollars are OpenFOAM's
    local inertia='(#eval{ $mass*($Ly*$Ly + $Lz*$Lz)/12 }'
    # shellcheck disable=SC2016
    inertia+=' #eval{ $mass*($Lx*$Lx + $Lz*$Lz)/12 }'
    # shellcheck disable=SC2016
    inertia+=' #eval{ $mass*($Lx*$Lx + $Ly*$Ly)/12 })'
    sed -i -E "/momentOfInertia +#codeStream/,/^ *\};/c\\
    momentOfInertia $inertia;" "$1"
}

# meshStockTutorial SOLVER/NAME CASE: mesh a copy, and leave its case as CASE
meshStockTutorial()
{
    local work=$2.meshing found
    rm -rf "$work" "$2"
    mkdir -p "$(dirname "$2")"
    cp -r "$FOAM_TUTORIALS"/*/"$1" "$work"
    (cd "$work" && ./Allrun.pre > log.Allrun.pre 2>&1) || true

    found=$(find "$work" -path '*/0/zoneID*' -print -quit)
    [[ -n $found ]] || return 1
    mv "${found%/0/zoneID*}" "$2"
    rm -rf "$work"

    # Function objects go too, since some of them are coded
    printf '\n#remove functions\n' >> "$2/system/controlDict"
    replaceCodedInertia "$2/constant/dynamicMeshDict"
}

# limitSteps CASE STEPS
limitSteps()
{
    printf '%s;\n' "stopAt nextWrite" "writeControl timeStep" \
        "writeInterval $2" >> "$1/system/controlDict"
}

# switchOver CASE ['KEY VALUE'...]: select bfeccOversetFvMesh, with a block for any pairs
switchOver()
{
    local file=$1/constant/dynamicMeshDict
    shift

    # The static class of later releases ignores any motion that is given
    ! grep -qE '^dynamicFvMesh +staticOversetFvMesh' "$file" ||
        echo "solvers {}" >> "$file"
    sed -i -E 's/^dynamicFvMesh[[:space:]].*/dynamicFvMeshLibs (bfeccOverset);\
dynamicFvMesh bfeccOversetFvMesh;/' "$file"
    grep -q bfeccOversetFvMesh "$file" || die "$file names no dynamicFvMesh"
    [[ $# == 0 ]] ||
        echo "oversetInterpolation { $(printf '%s; ' "$@")}" >> "$file"
}
