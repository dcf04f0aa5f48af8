# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Mends what is wrong in the installed OpenFOAM, without changing it: a folder
# that stands before its programs on the PATH holds launchers, and solvers that
# are compiled again. src/arithmetic/private/fieldTrials.H explains the fault.

# Those that the manual names
namedSolvers=(icoFoam interFoam laplacianFoam pimpleFoam potentialFoam simpleFoam
    interIsoFoam rhoPimpleFoam buoyantPimpleFoam rhoCentral{,DyM}Foam compressibleInterDyMFoam
    over{Laplacian,Pimple,RhoPimple,BuoyantPimple}DyMFoam
    over{Inter,CompressibleInter,InterPhaseChange}DyMFoam
    over{Potential,Simple,RhoSimple}Foam)

# Print the folder of OpenFOAM's own programs
stockPrograms()
{
    [[ $BFECC_FOAM == debian ]] && echo /usr/bin || echo "${FOAM_APPBIN:-}"
}

# isWrongIn program|library PROGRAM [PRELOAD]: whether it gets a miscompiled
# operation from there
isWrongIn()
{
    local found
    found=$(LD_PRELOAD="libbfeccProbe.so ${3:-}" "$2" -help 2>&1) || true
    [[ $found == *tried ]] ||
        echo "Warning: could not try the arithmetic of $2: ${found:0:200}" >&2
    grep -q "^$1"$'\t' <<< "$found"
}

# putProgram NAME < CONTENT: in one step, as it may be running
putProgram()
{
    local folder=$FOAM_USER_LIBBIN/bfeccSolvers
    mkdir -p "$folder"
    install /dev/stdin "$folder/.$1.$$"
    mv "$folder/.$1.$$" "$folder/$1"
}

# preloadInto PROGRAM: unless it has a launcher, or was compiled again
preloadInto()
{
    [[ ! -e $FOAM_USER_LIBBIN/bfeccSolvers/${1##*/} ]] || return 0
    putProgram "${1##*/}" << END
#!/bin/bash
# From bfeccOverset: starts OpenFOAM's program with sound field operations.
export BFECC_PRELOAD_BEFORE=\${LD_PRELOAD:-}
export LD_PRELOAD="\$BFECC_PRELOAD_BEFORE libbfeccArithmetic.so"
exec -a "\${0##*/}" $(printf %q "$1") "\$@"
END
}

# solverSource NAME: print its folder in Debian's source
solverSource()
{
    local files
    files=$(grep -rlFx --include=files "EXE = \$(FOAM_APPBIN)/$1" \
        "$BFECC_CACHE/applications") && echo "${files%/Make/files}"
}

# compileAgain NAME...: Debian's source, unchanged, and linked first to our sound
# operations. The cache keeps the programs for other checkouts.
compileAgain()
{
    local name sources=() built=$BFECC_CACHE/soundSolvers
    for name
    do
        [[ ! -e $built/$name.done ]] || continue
        echo "Debian's $name is miscompiled, so it is compiled again"
        sources+=("$(solverSource "$name")")
        rm -f "$built/$name"
    done
    local flags="-D__restrict__= -g0 -w -L$FOAM_USER_LIBBIN"
    flags+=" -Wl,--copy-dt-needed-entries,--no-as-needed -lbfeccArithmetic"
    printf '%s\n' "${sources[@]}" |
        FOAM_APPBIN=$built FOAM_EXTRA_CXXFLAGS=$flags \
        xargs -r -n 1 -P "${WM_NCOMPPROCS:-$(nproc)}" wmake -s \
        > "$BFECC_CACHE.log" 2>&1 ||
        die "could not compile Debian's solvers; see $BFECC_CACHE.log"
    for name
    do
        touch "$built/$name.done"
        putProgram "$name" < "$built/$name"
    done
}

# mendArithmetic [SOLVER...]: with more solvers to try than the named ones
mendArithmetic()
{
    local stock name program faulty=() needsPreload=false
    stock=$(stockPrograms)
    for name in "${namedSolvers[@]}" "$@"
    do
        program=$stock/$name
        [[ -x $program ]] || continue
        if ! $needsPreload && isWrongIn library "$program"
        then
            needsPreload=true
        fi
        if isWrongIn program "$program" libbfeccArithmetic.so
        then
            faulty+=("$name")
        fi
    done

    if [[ $BFECC_FOAM == debian ]]
    then
        compileAgain "${faulty[@]}"
    elif [[ ${#faulty[@]} -gt 0 ]]
    then
        echo "These hold a miscompiled operation of their own: ${faulty[*]}." \
            "An overset run warns if it uses one; see docs/miscompiled.md."
    fi

    $needsPreload || return 0
    for program in "$stock"/{*Foam,postProcess,moveDynamicMesh}
    do
        [[ ! -x $program || $program == */@(*ToFoam|paraFoam) ]] ||
            preloadInto "$program"
    done
}

# An MPICH that came with OpenFOAM, as conda-forge's does, never yields its core
mendBusyWaiting()
{
    local name program
    for name in mpirun mpiexec
    do
        program=$(stockPrograms)/$name
        [[ $("$program" --version 2>&1) != HYDRA* ]] || putProgram "$name" << END
#!/bin/bash
# From bfeccOverset: starts MPICH so that a rank that waits yields its core.
here=\$(dirname "\$(realpath "\$0")")
export LD_PRELOAD="\${LD_PRELOAD:-} \${here%/*}/libbfeccYield.so"
exec $(printf %q "$program") "\$@"
END
    done
}

# Where the build is in a conda environment, activating that is enough
hookIntoConda()
{
    [[ $FOAM_USER_LIBBIN -ef ${CONDA_PREFIX:-/nowhere}/lib ]] || return 0
    local hooks=$CONDA_PREFIX/etc/conda
    mkdir -p "$hooks"/{,de}activate.d
    cat > "$hooks/activate.d/bfeccOverset.sh" << 'END'
export PATH="$CONDA_PREFIX/lib/bfeccSolvers:$PATH"
END
    cat > "$hooks/deactivate.d/bfeccOverset.sh" << 'END'
PATH=$(printf %s "$PATH" | tr : '\n' | grep -vFx "$CONDA_PREFIX/lib/bfeccSolvers" |
    paste -sd:)
END
}

# mendOpenFOAM [SOLVER...]
mendOpenFOAM()
{
    [[ -f $FOAM_USER_LIBBIN/libbfeccProbe.so ]] || return 0
    mendArithmetic "$@"
    mendBusyWaiting
    [[ -d $FOAM_USER_LIBBIN/bfeccSolvers ]] || return 0
    hookIntoConda
    [[ $BFECC_FOAM == debian ]] ||
        echo "This OpenFOAM has faults that docs/miscompiled.md describes. To run" \
            "it with their cure:  . $BFECC_DIR/etc/bashrc"
}
