# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Finds the compiler, and refuses one that is too old.

# Print its command: BFECC_CXX, or else wmake's
compilerCommand()
{
    local command=${BFECC_CXX:-$(wmake -show-cxx 2>/dev/null)}
    echo "${command:-g++}"
}

# compiler ARGUMENT...: run it
compiler()
{
    local command
    read -r -a command < <(compilerCommand)
    "${command[@]}" "$@"
}

checkCompiler()
{
    # The first releases with std::filesystem
    local oldestGcc=8 oldestClang=7

    local name version noted=$BFECC_DIR/platforms/$WM_OPTIONS/compiler
    name=$(compilerCommand)
    local cure="Load a newer one, or name it: BFECC_CXX=g++-12 ./Allwmake"
    version=$(compiler --version 2>/dev/null) ||
        die "cannot run the compiler '$name'. Put it on the PATH, or name" \
            "another in BFECC_CXX."
    version=${version%%$'\n'*}

    compiler -std=c++17 -E -x c++ - > /dev/null 2>&1 << END ||
#if defined(__clang__) ? __clang_major__ < $oldestClang : __GNUC__ < $oldestGcc
#error too old
#endif
#include <filesystem>
END
        die "the compiler '$name' is too old: $version"$'\n'"bfeccOverset needs" \
            "GCC $oldestGcc or later, or clang $oldestClang or later with" \
            "std::filesystem."$'\n'"$cure"

    # The build starts again when this file changes
    mkdir -p "$(dirname "$noted")"
    cmp -s - "$noted" <<< "$version" || echo "$version" > "$noted"
}
