# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Functions that install missing packages and prepare OpenFOAM's headers.

# shellcheck source=etc/bashrc
. "$(dirname "${BASH_SOURCE[0]}")/bashrc"
# shellcheck source=etc/die.sh
. "$BFECC_DIR/etc/die.sh"
# shellcheck source=etc/build.sh
. "$BFECC_DIR/etc/build.sh"
# shellcheck source=etc/compiler.sh
. "$BFECC_DIR/etc/compiler.sh"
# shellcheck source=etc/launchers.sh
. "$BFECC_DIR/etc/launchers.sh"
# shellcheck source=etc/hypre.sh
. "$BFECC_DIR/etc/hypre.sh"
# shellcheck source=etc/sourced.sh
. "$BFECC_DIR/etc/sourced.sh"

# installPackages NAME...: install those that are missing
installPackages()
{
    if ! command -v apt-get >/dev/null
    then
        echo "No apt-get here, so these are taken to be installed: $*"
        return
    fi

    local name missing=() asRoot=()
    for name
    do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$name" 2>/dev/null) \
            == installed* ]] || missing+=("$name")
    done
    [[ ${#missing[@]} -gt 0 ]] || return 0

    local advice="packages are missing. As root, run:
    apt-get update && apt-get install --no-install-recommends ${missing[*]}"
    if [[ $EUID != 0 ]]
    then
        command -v sudo >/dev/null || die "$advice"
        asRoot=(sudo)
    fi

    echo "Installing Debian packages: ${missing[*]}"
    "${asRoot[@]}" apt-get update -qq ||
        echo "Some package lists could not be refreshed; trying anyway."
    "${asRoot[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y \
        --no-install-recommends "${missing[@]}" >/dev/null || die "$advice"
}

# Fetch the source of the installed openfoam package into the current folder.
# The apt state is private, so the system's settings stay untouched.
downloadSource()
{
    mkdir -p parts lists/partial cache
    local options=(-o "Dir::State::lists=$PWD/lists" -o "Dir::Cache=$PWD/cache"
        -o "APT::Sandbox::User=$(id -un)")

    local file files=() list parts
    eval "$(apt-config shell list Dir::Etc::sourcelist/f \
        parts Dir::Etc::sourceparts/d)"
    for file in "$list" "$parts"/*.list "$parts"/*.sources
    do
        [[ ! -r $file ]] || files+=("$file")
    done
    for file in "${files[@]}"
    do
        sed -E '/^deb-src/d; s/^deb([[:space:]])/deb-src\1/;
            s/^Types:.*/Types: deb-src/' "$file" > "parts/${file##*/}"
    done
    options+=(-o Dir::Etc::sourcelist=/dev/null
        -o "Dir::Etc::sourceparts=$PWD/parts")

    # Third-party repositories often carry no sources; only ours must work
    apt-get "${options[@]}" update -qq || true
    apt-get "${options[@]}" source -qq --download-only \
        "openfoam=$(dpkg-query -W -f '${source:Version}' openfoam)"
}

# Unpack the source package into the cache, with wmake
prepareHeaders()
{
    echo "Fetching OpenFOAM's headers and wmake into $BFECC_CACHE"
    local work=$BFECC_CACHE.download log=$BFECC_CACHE.log
    rm -rf "$work" "$BFECC_CACHE"
    mkdir -p "$work"
    export WM_PROJECT_DIR=$BFECC_CACHE WM_DIR=$BFECC_CACHE/wmake
    export PATH=$WM_DIR:$PATH
    (
        cd "$work" && downloadSource &&
            dpkg-source --no-copy -x ./*.dsc "$BFECC_CACHE" &&
            "$WM_DIR/src/Allmake"
    ) > "$log" 2>&1 || die "could not prepare OpenFOAM's source; see $log"
    rm -rf "$work"
    touch "$BFECC_CACHE/ready"
}

# Give each library whose headers OpenFOAM itself includes its lnInclude, so that
# users can compile their own code too
linkHeaders()
{
    local log=$BFECC_CACHE.log
    (
        cd "$BFECC_CACHE/src" && {
            printf '%s\n' OpenFOAM OSspecific/POSIX
            grep -rl --include=files '^LIB *=' . ../applications/solvers |
                sed 's|^[.]/||; s|/Make/files||'
            grep -rhoP --include=options 'LIB_SRC\)/\K[\w/]+(?=/lnInclude)' ..
        } | sort -u | while read -r library
        do
            [[ ! -d $library ]] || echo "$library"
        done | xargs -n 1 -P "$(nproc)" wmakeLnInclude -u
    ) >> "$log" 2>&1 || die "could not link OpenFOAM's headers; see $log"
    touch "$BFECC_CACHE/linked"
}

# keepMpiLocal: tests stay on this machine, and may use more ranks than cores
keepMpiLocal()
{
    export OMPI_MCA_btl=self,vader OMPI_MCA_oob_tcp_if_include=lo OMPI_MCA_pml=ob1
    export OMPI_MCA_rmaps_base_oversubscribe=1 OMPI_MCA_mpi_yield_when_idle=1
    export OMPI_MCA_hwloc_base_binding_policy=none OMPI_MCA_odls_base_sigkill_timeout=0
}

# Leave this shell ready to compile against OpenFOAM
setUpOpenFOAM()
{
    [[ $BFECC_DIR != *[[:space:]]* ]] ||
        die "wmake cannot build in a path with spaces: move '$BFECC_DIR'."

    local tool
    for tool in find sed xargs realpath
    do
        [[ $("$tool" --version 2>/dev/null) == *GNU* ]] ||
            die "the scripts need GNU's $tool first on the PATH: install" \
                "coreutils, findutils and sed."
    done

    if [[ $BFECC_FOAM == sourced ]]
    then
        setUpSourced
        checkCompiler
        command -v gmsh >/dev/null ||
            echo "gmsh is not installed. makeOversetMesh needs it for" \
                "outlines with deep hollows."
        return
    fi

    command -v apt-get >/dev/null ||
        die "source the etc/bashrc of an openfoam.com release with headers."
    installPackages openfoam openmpi-bin g++ make flex libfl-dev dpkg-dev \
        bzip2 xz-utils libeigen3-dev gnuplot-nox gmsh
    # shellcheck source=etc/bashrc
    . "$BFECC_DIR/etc/bashrc"
    checkCompiler
    [[ -f $BFECC_CACHE/ready ]] || prepareHeaders
    # shellcheck source=etc/bashrc
    . "$BFECC_DIR/etc/bashrc"
    [[ -f $BFECC_CACHE/linked ]] || linkHeaders
}
