# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Copies a validation case, and runs it on three grids, with stock or on one mesh.

validation=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

# startFrom TUTORIAL: a clean copy of it, in the current folder
startFrom()
{
    cp -r "$validation/../$1"/. .
    ./Allclean
}

# reportFrom FILE NAME=VALUE...: have Allrun end with the means over the last tenth of the run
reportFrom()
{
    cp "$validation/coefficients.awk" .
    echo "awk -v published='${*:2}' -f coefficients.awk $1 > result" >> Allrun
}

# copyCase CASE[.VARIANT] DIR: without the results of a run in place
copyCase()
{
    rm -rf "$2"
    mkdir -p "$2"
    if [[ -f $validation/${1%.*}/fromTutorial ]]
    then
        # shellcheck source=/dev/null
        (cd "$2" && . "$validation/${1%.*}/fromTutorial" "${1#*.}")
        return
    fi
    cp -r "$validation/${1%.*}"/{0.orig,constant,system,All*,result.awk} "$2"
    "$2/Allclean"
    [[ $1 != *.* ]] || echo "\$${1#*.};" >> "$2/system/parameters"
}

# useStock DIR: OpenFOAM alone, with its own holes, weights and solvers
useStock()
{
    if grep -qs 'setOversetZones .* -switch' "$1/Allrun"
    then
        # Only once the meshes are joined, which switches the case over
        { declare -f addStock; echo 'addStock .'; } > "$1/toStock"
        sed -i -E 's/^run (over|"[$]solver)/bash toStock\n&/' "$1/Allrun"
    else
        addStock "$1"
    fi
}

addStock()
{
    cat >> "$1/constant/dynamicMeshDict" <<'END'
#remove (dynamicFvMeshLibs oversetInterpolation)
dynamicFvMesh dynamicOversetFvMesh;
solver { type Newmark; }
accelerationRelaxation 0.6;
END
    if grep -q box_blocks "$1/constant/dynamicMeshDict"
    then
        # Stock has no motion that follows a body, so the blocks stand still
        foamDictionary "$1/constant/dynamicMeshDict" -entry solvers/box_blocks -remove > /dev/null
        echo 'solvers { box { solver { type Newmark; } accelerationRelaxation 0.6; report on;
            innerDistance 100; outerDistance 101; } }' >> "$1/constant/dynamicMeshDict"
    fi
    echo 'wallDist { method meshWave; }' >> "$1/system/fvSchemes"
    local field
    for field in {p,p_rgh}{,Final}
    do
        echo "solvers { $field { solver PBiCGStab; preconditioner DILU; } }"
    done >> "$1/system/fvSolution"
}

# useSingleMesh DIR: the same solver, with the blocks of blockMeshDict.single
useSingleMesh()
{
    sed -i 's/ setOversetZones / /' "$1/Allrun"
    cat "$1/system/blockMeshDict.single" >> "$1/system/blockMeshDict"
    rm "$1/system/blockMeshDict.single"
    cp "$validation/zoneID.single" "$1/0.orig/zoneID"

    # A free body moves the whole mesh. Any other motion was the second mesh's.
    local motion=$1/constant/dynamicMeshDict
    grep -q addedMass "$motion" || echo "solvers {}" >> "$motion"
    cat >> "$motion" <<'END'
#remove oversetInterpolation
dynamicFvMeshLibs (bfeccFreeBodies);
dynamicFvMesh dynamicOversetFvMesh;
END
}

# runGrids CASE_DIR DIR: gridStudy keeps the grids that have finished
runGrids()
{
    local scales="0.7 1 1.4"
    [[ ! -f $1/scales ]] || scales=$(< "$1/scales")

    # It compares the results as it would a function object's last line
    # shellcheck disable=SC2016
    gridStudy "$1" -output "$2" -scales "($scales)" -run './Allrun &&
        mkdir postProcessing/result postProcessing/result/0 &&
        { echo "# Time" $(sed 1d result | cut -f1); echo 1 $(sed 1d result | cut -f2); } \
            > postProcessing/result/0/result.dat' \
        -- -function result -noPictures
}

# runStudy CASE[.VARIANT] ours|stock|single: in run/CASE.VARIANT, unless it is done
runStudy()
{
    local dir=$validation/run/$1/$2
    [[ ! -f $dir/done ]] || return 0
    echo "Running $1: $2"
    copyCase "$1" "$dir/case"
    case $2 in
        stock) useStock "$dir/case" ;;
        single)
            if [[ -f $validation/${1%.*}/onOneMesh ]]
            then
                # shellcheck source=/dev/null
                (cd "$dir/case" && . "$validation/${1%.*}/onOneMesh")
            else
                useSingleMesh "$dir/case"
            fi
            ;;
    esac

    if [[ $2 == stock ]]
    then
        # A solver that gives up is a result too. An interruption is not.
        "$dir/case/Allrun" > "$dir/log" 2>&1 ||
            grep -qsE 'FOAM FATAL|sigFpe::sigHandler' "$dir"/case/log.over*
    else
        runGrids "$dir/case" "$dir/grids" > "$dir/log" 2>&1
    fi || { tail -n 25 "$dir/log" >&2; echo "See $dir/log" >&2; return 1; }
    touch "$dir/done"
}
