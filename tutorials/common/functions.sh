# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Functions that the tutorials, benchmarks and tests share.

# shellcheck source=etc/bashrc
. "$(dirname "${BASH_SOURCE[0]}")/../../etc/bashrc"
# shellcheck source=etc/die.sh
. "$BFECC_DIR/etc/die.sh"

# hasProgram NAME: whether this OpenFOAM has it; Debian's may be there as well
hasProgram()
{
    [[ $BFECC_FOAM == debian || -x ${FOAM_APPBIN:-}/$1 ]] &&
        command -v "$1" >/dev/null
}

# run CASE PROGRAM [ARGUMENT...]: with the output in CASE/log.PROGRAM
run()
{
    local dir=$1 log=log.$2
    shift
    [[ $1 != mpirun ]] || log=log.$4
    (cd "$dir" && "$@" > "$log" 2>&1) && return
    tail -n 25 "$dir/$log" >&2
    die "$* failed; see $dir/$log"
}

# newCase CASE TEMPLATE ['KEY VALUE'...]
# The common files, then the template's. The pairs override the template's
# system/parameters, which its dictionaries include.
newCase()
{
    local dir=$1 template=$2
    shift 2
    command -v taylorGreenVortex >/dev/null ||
        die "bfeccOverset is not built yet: run $BFECC_DIR/Allwmake"
    rm -rf "$dir"
    mkdir -p "$dir"
    cp -r "$BFECC_DIR"/tutorials/common/{0,constant,system} "$template"/* "$dir"
    setParameters "$dir" "$@"
}

# setParameters CASE ['KEY VALUE'...]
setParameters()
{
    local dir=$1
    shift
    [[ $# == 0 ]] || printf '%s;\n' "$@" >> "$dir/system/parameters"
}

# useInterpolation CASE METHOD ['KEY VALUE'...]
# METHOD is ours or a stock one; the pairs are further keys of our block.
useInterpolation()
{
    local dir=$1 method=$2
    shift 2
    case $method in
        bfecc | macCormack | linear | mfbi)
            {
                echo "dynamicFvMeshLibs (bfeccOverset);"
                echo "dynamicFvMesh     bfeccOversetFvMesh;"
                echo "oversetInterpolation"
                echo "{"
                printf '    %s;\n' "method $method" "$@"
                echo "}"
            } > "$dir/constant/oversetMesh"
            ;;
        *)
            setParameters "$dir" "stockMethod $method"
            echo "dynamicFvMesh dynamicOversetFvMesh;" \
                > "$dir/constant/oversetMesh"
            ;;
    esac
}

# useSingleMesh CASE: the same solver on system/blockMeshDict.single
useSingleMesh()
{
    useInterpolation "$1" inverseDistance
    setParameters "$1" "pressurePreconditioner DIC"
    mv "$1"/system/blockMeshDict{.single,}
    rm -f "$1/constant/motion"
}

# makeMesh CASE: blockMesh, with zoneID 1 in the cell zone 'inner'
makeMesh()
{
    run "$1" blockMesh
    run "$1" setFields
}

# solve CASE [RANKS]: a parallel run is left decomposed
solve()
{
    local dir=$1 ranks=${2:-1}
    if [[ $ranks == 1 ]]
    then
        run "$dir" overPimpleDyMFoam
        return
    fi
    if [[ ! -d $dir/processor0 ]]
    then
        setParameters "$dir" "ranks $ranks"
        run "$dir" decomposePar
    fi
    run "$dir" mpirun -np "$ranks" overPimpleDyMFoam -parallel
}

# plot GNUPLOT_ARGUMENT...
plot()
{
    if command -v gnuplot >/dev/null
    then
        gnuplot "$@"
    else
        echo "gnuplot is not installed, so there is no picture."
    fi
}
