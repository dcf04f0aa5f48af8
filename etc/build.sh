# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Runs wmake in several folders, shows the progress, and resumes a broken build.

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

# showProgress DIR DONE LAST TOTAL: turns wmake's lines into a percentage.
# DONE files were built before, and LAST will be when this folder is.
showProgress()
{
    local name=${1#"$BFECC_DIR"/} count=$2 last=$3 total=$4 line
    while IFS= read -r line
    do
        case $line in
            '    Ctoo: '*)
                line=${line#*: }
                printf '[%3d%%] %s: %s\n' $((100*count/total)) "$name" "$line"
                count=$((count + $(sourcesIn "$1" "${line%.C}")))
                count=$((count < last ? count : last))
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

# forgetOldLayout DIR: once sources have moved, make would stop at their old paths
forgetOldLayout()
{
    local seen=$1/Make/$WM_OPTIONS/files.seen
    if ! cmp -s "$1/Make/files" "$seen"
    then
        find "$1/Make/$WM_OPTIONS" -name '*.dep' -delete
        [[ ! -d $1/lnInclude ]] || find "$1/lnInclude" -xtype l -delete
        cp "$1/Make/files" "$seen"
    fi
}

# buildAll DIR...: run wmake in each folder that has a Make folder
buildAll()
{
    local dir folders=() jobs=${WM_NCOMPPROCS:-$(nproc)}
    for dir
    do
        [[ ! -d $dir/Make ]] || folders+=("$dir")
    done

    local total before=0 last built objects object
    total=$(sourceCount "${folders[@]}")
    for dir in "${folders[@]}"
    do
        objects=$dir/Make/$WM_OPTIONS
        mkdir -p "$objects"
        [[ ! -e $objects/unfinished ]] || dropUnfinished "$objects" "$jobs"
        touch "$objects/unfinished"
        forgetOldLayout "$dir"

        last=$((before + $(sourceCount "$dir")))
        built=$before
        while read -r object
        do
            built=$((built + $(sourcesIn "$dir" "${object%.o}")))
        done < <(find "$objects" -name '*.o' -printf '%f\n')
        ((built < last)) || built=$before

        # wmake links a library's headers once, and misses those added later
        [[ ! -d $dir/lnInclude ]] || wmakeLnInclude -u "$dir" > /dev/null 2>&1
        wmake -s -j "$jobs" "$dir" 2>&1 |
            showProgress "$dir" "$built" "$last" "$total"
        local status=${PIPESTATUS[0]}
        ((status > 128)) || rm "$objects/unfinished"
        ((status == 0)) || die "the build failed in $dir"
        before=$last
    done
    echo "[100%] built"
}
