# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Runs wmake in many folders at once, shows the progress, and resumes a broken build.

# sourceCount DIR...: how many files their Make/files list
sourceCount()
{
    cat "${@/%//Make/files}" | grep -c '\.C$'
}

# sourcesIn DIR NAME: how many sources NAME.o holds; see compileAsOne
sourcesIn()
{
    grep -sc . "$1/Make/$WM_OPTIONS/$2.C" || echo 1
}

# showProgress DONE TOTAL: turns the lines of runWmake into a percentage.
# DONE files were built before.
showProgress()
{
    local count=$1 total=$2 dir line
    while IFS=: read -r dir line
    do
        case $line in
            '    Ctoo: '*)
                line=${line#*: }
                printf '[%3d%%] %s: %s\n' $((100*count/total)) \
                    "${dir#"$BFECC_DIR"/}" "$line"
                count=$((count + $(sourcesIn "$dir" "${line%.C}")))
                count=$((count < total ? count : total))
                ;;
            '    precompile: '*)
                printf '[%3d%%] headers: %s\n' $((100*count/total)) "${line#*: }"
                ;;
            '    dep: '* | '    ld: '* | '    link: '* | '    ln: '*) ;;
            'wmake '* | 'Compiling enabled '*) ;;
            *) echo "$line" >&2 ;;
        esac
    done
}

# dropUnfinished FOLDER COUNT: a build that was killed outright can leave its
# last files cut short, and make would take them for finished
dropUnfinished()
{
    find "$1" -type f -empty -delete
    find "$1" -type f -printf '%T@ %p\n' | sort -rn | sed -n "1,$2s/^[^ ]* //p" |
        xargs -r rm
}

# forgetOldLayout DIR: once files have moved, make would stop at their old paths
forgetOldLayout()
{
    local seen=$1/Make/$WM_OPTIONS/files.seen
    local layout
    layout=$(cat "$1/Make/files"; find "$BFECC_DIR/src" -type f -name '*.H' | sort | cksum)
    if [[ ! -f $seen || $(< "$seen") != "$layout" ]]
    then
        find "$1/Make/$WM_OPTIONS" -name '*.dep' -delete
        [[ ! -d $1/lnInclude ]] || find "$1/lnInclude" -xtype l -delete
        echo "$layout" > "$seen"
    fi
}

# runWmake DIR [TARGET]: with DIR before each line that it prints
runWmake()
{
    local unfinished=$1/Make/$WM_OPTIONS/unfinished
    touch "$unfinished"
    wmake -s "${@:2}" "$1" 2>&1 | sed -u "s|^|$1:|"
    local status=${PIPESTATUS[0]}
    ((status > 128)) || rm "$unfinished"
    ((status == 0)) || echo "$1:The build failed in $1"
    return "$status"
}

# buildRules DIR...: a makefile in which all folders compile at once, sharing the
# cores. They are linked in turn, as each may need those before it.
buildRules()
{
    local dir previous='' run="+@. $BFECC_DIR/etc/build.sh; runWmake"
    echo "SHELL = bash"
    echo "all: ${*/%/.compile} ${*/%/.link}"
    for dir
    do
        echo "$dir.compile: ; $run $dir objects"
        echo "$dir.link: $dir.compile $previous; $run $dir"
        previous=$dir.link
    done
}

# builtCount DIR: how many of its sources are compiled
builtCount()
{
    local object built=0
    while read -r object
    do
        built=$((built + $(sourcesIn "$1" "${object%.o}")))
    done < <(find "$1/Make/$WM_OPTIONS" -name '*.o' -printf '%f\n')
    echo "$built"
}

# buildAll DIR...: run wmake in each folder that has a Make folder
buildAll()
{
    local dir objects folders=() built=0 total jobs=${WM_NCOMPPROCS:-$(nproc)}
    for dir
    do
        [[ -d $dir/Make ]] || continue
        folders+=("$dir")
        objects=$dir/Make/$WM_OPTIONS
        mkdir -p "$objects"
        [[ ! -e $objects/unfinished ]] || dropUnfinished "$objects" "$jobs"
        forgetOldLayout "$dir"
        built=$((built + $(builtCount "$dir")))

        # wmake misses headers that were added later. And it would make an old
        # folder of links anew, while other folders read it.
        if grep -q '^LIB *=' "$dir/Make/files"
        then
            wmakeLnInclude -u "$dir" > /dev/null 2>&1
            touch "$dir/lnInclude"
        fi
    done
    total=$(sourceCount "${folders[@]}")

    # After a whole build, we cannot tell how much is out of date
    ((built < total)) || built=0

    (
        set -o pipefail
        unset WM_NCOMPPROCS MAKEFLAGS
        make -s --no-print-directory -j "$jobs" \
            -f <(buildRules "${folders[@]}") | showProgress "$built" "$total"
    ) || die "the build failed"
    echo "[100%] built"
}
