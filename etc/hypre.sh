# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Finds hypre and Open MPI, for the optional libbfeccHypre.

# findMpi: export its flags for Make/options, or fail
findMpi()
{
    local dirs
    dirs=$(mpicc --showme:incdirs 2>/dev/null) || return 1
    export MPI_INC="-DOMPI_SKIP_MPICXX -isystem${dirs// / -isystem}"
    MPI_LIBS=$(mpicc --showme:link)
    export MPI_LIBS
}

# findHypre: the same for both.
# HYPRE_ARCH_PATH, as OpenFOAM's own configuration has it, names another hypre.
findHypre()
{
    local headers=/usr/include/hypre libraries=-lHYPRE dirs
    if [[ -f ${HYPRE_ARCH_PATH:-}/include/HYPRE.h ]]
    then
        headers=$HYPRE_ARCH_PATH/include
        for dirs in "$HYPRE_ARCH_PATH"/lib{,64}
        do
            libraries="-L$dirs -Wl,-rpath,$dirs $libraries"
        done
    fi
    [[ -f $headers/HYPRE.h ]] || return 1

    export HYPRE_INC="-isystem$headers" HYPRE_LIBS=$libraries
    findMpi
}

# setUpHypre: as findHypre, after installing it where OpenFOAM is Debian's
setUpHypre()
{
    [[ $BFECC_FOAM != debian ]] || (installPackages libhypre-dev) || true
    findHypre
}
