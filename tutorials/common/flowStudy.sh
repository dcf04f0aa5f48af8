# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# The three-grid study that the corner flow and the cavity share.
#
# The caller runs readStudyArguments, defines 'buildCase CASE CELLS VARIANT',
# and sets the arrays 'grids' and 'orderOptions', and 'referenceCells'.
# shellcheck disable=SC2154

common=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

# measureOrder VARIANT
measureOrder()
{
    local dir=$folder/$1 options=("${orderOptions[@]}")
    if isFinished "$folder/reference"
    then
        options+=(-reference "$folder/reference")
    fi
    if [[ $1 == singleMesh ]]
    then
        run "$dir/${grids[0]}" topoSet
        options+=(-cellZones '(likeZone0 likeZone1 likeInterface)')
    fi
    echo
    echo "== $1"
    convergenceOrder "${grids[@]/#/$dir/}" -fields '(p U)' "${options[@]}" \
        -output "$dir/order"
}

# drawContours VARIANT: on the finest grid, at the last time
drawContours()
{
    local dir=$folder/$1/${grids[2]}
    rm -rf "$dir/postProcessing/slices"
    run "$dir" postProcess -dict "$common/slices" -latestTime \
        -fields '(p U cellTypes)'
    plot -e "slices='$(echo "$dir"/postProcessing/slices/*)'" \
        -e "picture='$folder/$1/contours.png'" \
        pictures.gp "$common/contours.gp"
}

# drawOrders: of every variant that has been measured
drawOrders()
{
    local tables=("$folder"/*/order/order.csv)
    plot -e "tables='${tables[*]}'; picture='$folder/orders.png'" \
        pictures.gp "$common"/{variantNames,orders}.gp
}

# printOrders: beside the order of the solver's own schemes
printOrders()
{
    local variant
    printf '\n%-24s %9s %9s\n' "mean order of p and U" "this run" expected
    for variant in "${variants[@]}"
    do
        [[ $variant != reference ]] || continue
        awk -F, -v name="$variant" '$1 == "all" && $2 == "mean" {
            printf "%-24s %9.2f %9s\n", name, $3, "about 2" }' \
            "$folder/$variant/order/summary.csv"
    done
}

runFlowStudy()
{
    local variant cells
    if [[ " ${variants[*]} " == *" reference "* ]]
    then
        solveOnce buildCase "$folder/reference" "$referenceCells" reference
    fi
    for variant in "${variants[@]}"
    do
        [[ $variant != reference ]] || continue
        for cells in "${grids[@]}"
        do
            solveOnce buildCase "$folder/$variant/$cells" "$cells" "$variant"
        done
        [[ $variant == singleMesh ]] || drawContours "$variant"
        measureOrder "$variant"
        drawOrders
    done
    printOrders
}
