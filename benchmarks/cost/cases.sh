# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Builds the benchmark's cases, and the single mesh that each is held against.

# shellcheck source=benchmarks/cost/boxCase.sh
. "$(dirname "${BASH_SOURCE[0]}")/boxCase.sh"
# shellcheck source=tutorials/rotatingVortex/vortexCase.sh
. "$BFECC_DIR/tutorials/rotatingVortex/vortexCase.sh"
# shellcheck source=tutorials/cylinder/cylinderCase.sh
. "$BFECC_DIR/tutorials/cylinder/cylinderCase.sh"
# shellcheck source=tutorials/stockTutorials/stockCase.sh
. "$BFECC_DIR/tutorials/stockTutorials/stockCase.sh"

# usualSizes NAME
usualSizes()
{
    case $1 in
        vortex | ring) echo 1 16 ;;
        channel | floatingBody | hull | ship) echo 1 ;;
        *) echo 1 10 ;;
    esac
}

# openBox CASE: a stream enters at the floor, and leaves where the lid was
openBox()
{
    cat >> "$1/0/U" <<'END'
internalField uniform (0 0 0.3);
boundaryField
{
    lid   { type zeroGradient; }
    walls { type fixedValue; value $internalField; }
}
END
    echo 'boundaryField { lid { type fixedValue; value uniform 0; } }' \
        >> "$1/0/p"
}

# hullCase CASE: the spheroid tutorial's body, pitching, in two meshes
hullCase()
{
    rm -rf "$1"
    mkdir -p "$1/body/constant/triSurface"
    cp -r "$BFECC_DIR"/tutorials/spheroid/{0.orig,constant,system} "$1"
    cp "$BFECC_DIR/tutorials/spheroid/spheroid.stl" "$1/body/constant/triSurface"
    cp -r "$BFECC_DIR"/benchmarks/cost/hull/* "$1"
    cp "$1"/system/{controlDict,fvSchemes,fvSolution} "$1/body/system"
    sed -i 's/noSlip;/movingWallVelocity; value uniform (0 0 0);/' "$1/0.orig/U"
    run "$1/body" blockMesh
    run "$1/body" snappyHexMesh -overwrite
    run "$1/body" transformPoints -rollPitchYaw "(0 10 0)"
    run "$1" blockMesh
    run "$1" setOversetZones body -oversetPatches outer

    cp "$BFECC_DIR/tutorials/common/system/decomposeParDict" "$1/system"
    : > "$1/system/defaults"
    echo "ddtSchemes { default Euler; } wallDist { method meshWave; }" \
        >> "$1/system/fvSchemes"
    printf '%s\n' "#remove functions" "deltaT 0.0005;" "endTime 0.005;" \
        "writeInterval 1000;" >> "$1/system/controlDict"
}

# shipCase CASE: a hull that is towed through a free surface in flat cells
shipCase()
{
    rm -rf "$1"
    mkdir -p "$1/body/constant/triSurface"
    cp -r "$BFECC_DIR"/benchmarks/cost/ship/* "$1"
    cp "$BFECC_DIR/tutorials/floatingCylinder/constant/transportProperties" \
        "$1/constant"
    cp "$1"/system/{controlDict,fvSchemes,fvSolution} "$1/body/system"
    awk -f "$1/wigley.awk" > "$1/body/constant/triSurface/hull.obj"
    local dir
    for dir in "$1" "$1/body"
    do
        run "$dir" blockMesh
        run "$dir" snappyHexMesh -overwrite
    done
    run "$1" setOversetZones body -oversetPatches outer
    run "$1" setFields
    cp "$BFECC_DIR/tutorials/common/system/decomposeParDict" "$1/system"
    : > "$1/system/defaults"
}

# channelCase CASE CELLS: the ring, in a channel of square cells
channelCase()
{
    local steps=$(($2 < 100 ? 40 : 12))
    cylinderCase "$1" 8 bfeccOscillating
    setParameters "$1" "cells $2" "quarter $(($2 / 2))" "radial $(($2 / 3))" \
        "stepCount $steps" "writeSteps 1000" "finalTime #eval{ 0.4*$steps/$2 }" \
        "solverTolerance 1e-7"
    sed -i "s/(.cells .cells 1) simpleGrading (12/($((179 * $2 / 41)) $2 1) simpleGrading (1/" \
        "$1/system/blockMeshDict"
    cp "$BFECC_DIR/tutorials/common/0/zoneID" "$1/0"
    makeMesh "$1"
}

# hasSingleMesh NAME
hasSingleMesh()
{
    [[ $1 != floatingBody && $1 != hull && $1 != ship ]]
}

# lackedVariants NAME: as a regular expression
lackedVariants()
{
    if ! hasSingleMesh "$1"
    then
        echo ^single
    elif [[ $1 == vortex ]]
    then
        # Its initial field is not uniform, so no zone can be added
        echo ^singleOurs
    else
        echo '^$'
    fi
}

# makeCase CASE NAME SIZE [singleMesh]: the larger ones keep the Courant number
makeCase()
{
    local cells=48 span=("stepCount 8" "finalTime 0.08") vortex=${4:-bfecc}
    [[ $3 == 1 ]] || cells=103 span=("stepCount 6" "finalTime 0.0279")
    local six=("stepCount 6" "writeSteps 1000")
    case $2-$3 in
        block-1 | block-10 | body-1 | body-10)
            boxCase "$1" "$2" "$cells" "${span[@]}" ;;
        stream-1 | stream-10)
            boxCase "$1" body "$cells" "${span[@]}"
            openBox "$1"
            ;;
        still-1 | still-10)
            boxCase "$1" block "$cells" "${span[@]}" "turnRate 0" ;;
        vortex-1) vortexCase "$1" 96 "$vortex" "writeSteps 1000" ;;
        vortex-10) vortexCase "$1" 304 "$vortex" "${six[@]}" "finalTime 0.015" ;;
        vortex-16) vortexCase "$1" 384 "$vortex" "${six[@]}" "finalTime 0.012" ;;
        ring-1 | ring-16)
            cells=$(($3 == 1 ? 56 : 224))
            cylinderCase "$1" "$cells" bfeccOscillating "stepCount 10" \
                "writeSteps 1000" "finalTime #eval{ 4.0/$cells }"
            ;;
        channel-*) channelCase "$1" "$(awk "BEGIN { print int(170*sqrt($3)) }")" ;;
        ship-1) shipCase "$1" ;;
        hull-1) hullCase "$1" ;;
        floatingBody-1)
            meshStockTutorial overInterDyMFoam/floatingBody "$1" ||
                die "see $1.meshing"
            # Six steps, and no write, which the next variant would start from
            printf '%s;\n' "endTime 0.012" "writeControl timeStep" \
                "writeInterval 1000" >> "$1/system/controlDict"
            cp "$BFECC_DIR/tutorials/common/system/decomposeParDict" "$1/system"
            : > "$1/system/defaults"
            ;;
        *) die "no case '$2' of size '$3'; it has $(usualSizes "$2")" ;;
    esac
    cp "$1"/system/fvSolution{,.given}
    cp "$1"/system/fvSchemes{,.given}
    cp "$1"/constant/dynamicMeshDict{,.given}
}

# makeSingleCase CASE NAME SIZE: a whole mesh that stands still
makeSingleCase()
{
    hasSingleMesh "$2" || die "$2 has no single mesh"
    makeCase "$@" singleMesh
    : > "$1/system/functions"
    [[ $2 != vortex ]] || return 0

    cat > "$1/system/topoSetDict" <<'END'
FoamFile { version 2.0; format ascii; class dictionary; object topoSetDict; }
actions
(
    { name outer; type cellSet; action new; source zoneToCell; zone inner; }
    { name outer; type cellSet; action invert; }
);
END
    run "$1" topoSet
    run "$1" subsetMesh outer -overwrite
}

# addSpeck CASE NAME: to a single mesh, as our mesh class needs a second zone
addSpeck()
{
    local depth="layers 3; low 0.2; high 0.23; ends overset;"
    [[ $2 != @(ring|channel) ]] ||
        depth="layers 1; low 0; high 1; ends empty;"
    mkdir "$1/speck"
    cp -r "$1/system" "$1/speck"
    cp "$BFECC_DIR/benchmarks/cost/speckMeshDict" "$1/speck/system/blockMeshDict"
    echo "$depth" > "$1/speck/system/speckDepth"
    run "$1/speck" blockMesh
    rm -f "$1/constant/motion"
    run "$1" setOversetZones speck
}

# usePressureSolver CASE VARIANT
usePressureSolver()
{
    local controls="solver GAMG; smoother GaussSeidel;"

    # Stock's addressing changes at each step, and has faces with no area
    local uncached="smoother DILUGaussSeidel; agglomerator algebraicPair;
        cacheAgglomeration false;"
    case $2 in
        single@PCG)
            controls="solver PCG; preconditioner
                { preconditioner GAMG; smoother GaussSeidel; nVcycles 1; }"
            ;;
        single | singleOurs@GAMG | native*@GAMG | other*@GAMG | \
            un*@GAMG | bfecc*@GAMG) ;;
        *@GAMG) controls="solver GAMG; $uncached maxIter 200;" ;;
        *@PBiCGStab)
            controls="solver PBiCGStab;
                preconditioner { preconditioner GAMG; $uncached nVcycles 1; }"
            ;;
        *@*) die "unknown solver in the variant '$2'" ;;
        *) controls= ;;
    esac

    local fields='"p(Final)?"' field
    [[ ! -f $1/constant/g ]] || fields="p_rgh p_rghFinal"
    cp "$1"/system/fvSolution{.given,}
    for field in $fields
    do
        echo "solvers { $field { $controls } }" >> "$1/system/fvSolution"
    done
}

# useVariant CASE VARIANT
useVariant()
{
    local name=${2%@*} keys=()
    usePressureSolver "$1" "$2"
    cp "$1"/system/fvSchemes{.given,}
    cp "$1"/constant/dynamicMeshDict{.given,}

    # The tracking method has no default for its voxels, so one for each cell
    if [[ $name == *tracking* && -f $1/system/parameters ]]
    then
        local depth=\$cells
        [[ $1 != */vortex-* && $1 != */ring-* ]] || depth=1
        echo "oversetInterpolation { searchBoxDivisions" \
            "((\$cells \$cells $depth) (\$cells \$cells $depth)); }" \
            >> "$1/system/fvSchemes"
    fi

    case $name in
        single)
            echo "dynamicFvMesh staticFvMesh;" > "$1/constant/oversetMesh"
            return
            ;;
        stockClass*)
            echo "dynamicFvMeshLibs (bfeccOverset);" \
                "dynamicFvMesh dynamicOversetFvMesh;" > "$1/constant/oversetMesh"
            [[ $name == stockClass ]] || keys=("blendCells 0;")
            echo "oversetInterpolation { method bfecc; connectivity native;" \
                "${keys[*]} }" >> "$1/system/fvSchemes"
            return
            ;;
        native | other | other2) keys=("connectivity native") ;;
        singleOurs) keys=("connectivity native" "blanking none") ;;
        unconserved) keys=("connectivity native" "conserveMass off") ;;
        unblended) keys=("connectivity native" "blendCells 0") ;;
        inMatrix) keys=("connectivity native" "separateRows off") ;;
        bfecc+*) keys=("connectivity ${name#*+}") ;;
    esac
    if [[ -f $1/constant/oversetMesh && ${#keys[@]} == 0 ]]
    then
        useInterpolation "$1" "$name"
    elif [[ -f $1/constant/oversetMesh ]]
    then
        useInterpolation "$1" bfecc "${keys[@]}"
    elif [[ ${#keys[@]} == 0 ]]
    then
        echo "oversetInterpolation { method $name; }" >> "$1/system/fvSchemes"
    else
        switchOver "$1" "${keys[@]}"
    fi
}
