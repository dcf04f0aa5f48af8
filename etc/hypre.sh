# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Finds hypre and OpenFOAM's own MPI, for the optional libbfeccHypre.

# Print the flags with which OpenFOAM's wmake compiles and links MPI
mpiFlagsOfWmake()
{
    # shellcheck disable=SC2016 # the dollars are make's
    printf '%s\n' 'GENERAL_RULES = $(WM_DIR)/rules/General' \
        'include $(GENERAL_RULES)/general' \
        'sinclude $(GENERAL_RULES)/mplib$(WM_MPLIB)' \
        'sinclude $(DEFAULT_RULES)/mplib$(WM_MPLIB)' \
        'sinclude $(RULES)/mplib$(WM_MPLIB)' \
        '$(info $(PINC) $(PLIBS))' 'nothing: ;' | make -s -f - nothing
}

# useMpiFlags FLAG...: export them for Make/options, if they lead to mpi.h
useMpiFlags()
{
    local flag includes=(-DOMPI_SKIP_MPICXX -DMPICH_SKIP_MPICXX) libraries=()
    while (($#))
    do
        flag=$1
        case $flag in
            -isystem | -Xlinker) flag+=${2:-}; shift ;;
        esac
        case $flag in
            -I*) includes+=("-isystem${flag#-I}") ;;
            -isystem*) includes+=("$flag") ;;
            -Xlinker*) libraries+=("-Wl,${flag#-Xlinker}") ;;
            -L* | -l* | -Wl,* | -pthread) libraries+=("$flag") ;;
        esac
        shift || break
    done
    export MPI_INC=${includes[*]} MPI_LIBS=${libraries[*]}
    [[ -n $MPI_LIBS ]] && compiler "${includes[@]}" -E -x c++ - \
        <<< '#include <mpi.h>' > /dev/null 2>&1
}

# findMpi: export its flags for Make/options, or fail
findMpi()
{
    local source flags
    for source in mpiFlagsOfWmake "${MPI_ARCH_PATH:-}/bin/mpicc" mpicc
    do
        read -r -a flags < <("$source" -show 2>/dev/null) || continue
        if useMpiFlags "${flags[@]}"
        then
            return
        fi
    done
    return 1
}

# mpisOf LIBRARY...: print the MPI libraries that they load, once each
mpisOf()
{
    ldd "$@" 2>/dev/null |
        sed -nE 's/^[[:space:]]*(libmpi(ch)?\.so[.0-9]*) .*/\1/p' | sort -u
}

# probeHypre: build our one source that uses it, and say why that fails.
# An old hypre, or one without MPI, has the headers all the same.
probeHypre()
{
    local work=$BFECC_DIR/platforms/$WM_OPTIONS/hypreProbe flags
    mkdir -p "$work"
    read -r -a flags <<< "$HYPRE_INC $MPI_INC $HYPRE_LIBS $MPI_LIBS"
    if ! compiler -std=c++17 -shared -fPIC -Wl,--no-undefined \
        -o "$work/probe.so" "-I$BFECC_DIR/src/bfeccOverset/linearSolvers" \
        "$BFECC_DIR/src/hypreCycle/hypreCycle.C" "${flags[@]}" \
        > "$work/log" 2>&1
    then
        echo "The hypre in ${HYPRE_INC#-isystem} does not compile with our" \
            "source. It must be recent, and built with MPI; see $work/log"
        return 1
    fi

    local mpis
    mapfile -t mpis < <(mpisOf "$work/probe.so" \
        "${FOAM_LIBBIN:-}/${FOAM_MPI:-}/libPstream.so")
    if ((${#mpis[@]} > 1))
    then
        echo "hypre and OpenFOAM use different MPIs: ${mpis[*]}"
        return 1
    fi
}

# findHypre: export the flags of hypre and MPI, or say why not and fail.
# HYPRE_ARCH_PATH, as OpenFOAM's own configuration has it, names another hypre.
findHypre()
{
    local prefix headers dir prefixes
    IFS=: read -r -a prefixes <<< \
        "${HYPRE_ARCH_PATH:-}:${CONDA_PREFIX:-}:${CMAKE_PREFIX_PATH:-}:/usr"
    [[ $BFECC_FOAM != debian ]] || prefixes=("${HYPRE_ARCH_PATH:-}" /usr)
    for prefix in "${prefixes[@]}"
    do
        for headers in "$prefix"/include{,/hypre}
        do
            [[ -n $prefix && -f $headers/HYPRE.h ]] || continue
            export HYPRE_INC=-isystem$headers HYPRE_LIBS=-lHYPRE
            for dir in "$prefix"/lib{,64}
            do
                [[ $prefix == /usr ]] ||
                    HYPRE_LIBS="-L$dir -Wl,-rpath,$dir $HYPRE_LIBS"
            done
            if ! findMpi
            then
                echo "The headers of OpenFOAM's MPI are missing, which hypre needs."
                return 1
            fi
            probeHypre
            return
        done
    done
    echo "There is no hypre. Install it, or set HYPRE_ARCH_PATH, and run this again."
    return 1
}

# setUpHypre: as findHypre, after installing it where OpenFOAM is Debian's
setUpHypre()
{
    [[ $BFECC_FOAM != debian ]] || (installPackages libhypre-dev) || true
    findHypre
}
