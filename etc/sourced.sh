# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Prepares to build against the OpenFOAM that the user has sourced.

# Print the folder that holds its headers, or fail
findHeaders()
{
    local dir
    for dir in "$WM_PROJECT_DIR/src" "${FOAM_SRC:-}" \
        "$WM_PROJECT_DIR"/include/OpenFOAM*/src
    do
        if [[ -f $dir/OpenFOAM/lnInclude/polyMesh.H ]]
        then
            echo "$dir"
            return
        fi
    done
    return 1
}

refuseWithoutHeaders()
{
    local release=${FOAM_API:-${WM_PROJECT_VERSION:-}}
    [[ -n $release ]] || release=${WM_PROJECT_DIR##*[!0-9]}
    local package=openfoam${release#v}
    die "the sourced OpenFOAM in $WM_PROJECT_DIR has no $1.
    Debian, Ubuntu:   apt-get install $package-dev
    Fedora, openSUSE: install $package-devel
    Spack:            spack install openfoam+source
    from source:      run its own Allwmake
To use Debian's OpenFOAM instead, start a shell in which none is sourced."
}

# bridgeTo HEADERS: wmake looks for them in $WM_PROJECT_DIR/src alone. So this
# shell gets a folder of links in the checkout, and the installation stays as it is.
bridgeTo()
{
    local bridge=$BFECC_DIR/platforms/$WM_OPTIONS/openfoam
    rm -rf "$bridge"
    mkdir -p "$bridge"
    find "$WM_PROJECT_DIR/" -mindepth 1 -maxdepth 1 ! -name src \
        -exec ln -s -t "$bridge" {} +
    ln -s "$1" "$bridge/src"
    export WM_PROJECT_DIR=$bridge
}

findEigen()
{
    local dir prefixes
    if [[ -n ${EIGEN_INCLUDE_DIR:-} ]]
    then
        [[ -f $EIGEN_INCLUDE_DIR/Eigen/Core ]] ||
            die "EIGEN_INCLUDE_DIR is '$EIGEN_INCLUDE_DIR', which has no" \
                "Eigen/Core. Give the folder that holds the folder Eigen."
        EIGEN_INCLUDE_DIR=$(realpath "$EIGEN_INCLUDE_DIR")
        export EIGEN_INCLUDE_DIR
        return
    fi

    # spack load and modules add to CMAKE_PREFIX_PATH
    IFS=: read -r -a prefixes <<< "${CONDA_PREFIX:-}:${CMAKE_PREFIX_PATH:-}:/usr"
    for dir in "${prefixes[@]/%//include/eigen3}"
    do
        if [[ -f $dir/Eigen/Core ]]
        then
            export EIGEN_INCLUDE_DIR=$dir
            return
        fi
    done
    if ! (installPackages libeigen3-dev) || [[ ! -d /usr/include/eigen3 ]]
    then
        die "Eigen is missing. It is only headers, and needs no root: unpack" \
            "it anywhere, and set EIGEN_INCLUDE_DIR to that folder."
    fi
}

# findPstream: conda-forge's programs find libPstream by the paths inside them,
# and not by LD_LIBRARY_PATH. Ours then need the same paths.
findPstream()
{
    local lib=${FOAM_LIBBIN:-} mpi=${FOAM_MPI:-dummy} built
    [[ -d $lib/dummy && :${LD_LIBRARY_PATH:-}: != *":$lib/dummy:"* ]] || return 0
    export PSTREAM_PATHS="-Wl,-rpath,$lib/$mpi -Wl,-rpath,$lib/dummy"
    for built in "$lib"/*/libPstream.so
    do
        built=$(basename "$(dirname "$built")")
        [[ $built != dummy && ! -e $lib/$mpi ]] || continue
        echo "This OpenFOAM looks for its MPI in $lib/$mpi, which is missing."
        if ln -s "$built" "$lib/$mpi" 2> /dev/null
        then
            echo "That is now a link to $built."
        else
            echo "To run in parallel, have its owner run: ln -s $built $lib/$mpi"
        fi
    done
}

setUpSourced()
{
    echo "Using the sourced OpenFOAM in $WM_PROJECT_DIR"
    local headers
    headers=$(findHeaders) || refuseWithoutHeaders headers
    [[ -d $headers/overset/lnInclude ]] ||
        die "the sourced OpenFOAM has no overset library. Source a release of" \
            "openfoam.com, from v1912 on."
    export WM_DIR=${WM_DIR:-$WM_PROJECT_DIR/wmake}
    command -v wmake >/dev/null || PATH=$WM_DIR:$PATH
    command -v wmake >/dev/null || refuseWithoutHeaders wmake
    [[ -n ${WM_OPTIONS:-} ]] ||
        die "WM_OPTIONS is not set: source $WM_PROJECT_DIR/etc/bashrc."

    [[ $headers == "$WM_PROJECT_DIR/src" ]] || bridgeTo "$headers"

    # conda-forge keeps only the lnInclude folders, and we name some others
    if [[ ! -d $headers/functionObjects/forces/forces ]]
    then
        CPLUS_INCLUDE_PATH=$(find "$headers/" -name lnInclude -prune | sort |
            paste -sd:)${CPLUS_INCLUDE_PATH:+:$CPLUS_INCLUDE_PATH}
        export CPLUS_INCLUDE_PATH
    fi

    # conda-forge's wmake takes its compilers from these
    export GCC=${GCC:-${CC:-gcc}} GXX=${GXX:-${CXX:-g++}}
    findPstream
    findEigen
}
