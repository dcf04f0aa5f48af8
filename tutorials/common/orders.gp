# SPDX-License-Identifier: GPL-3.0-or-later
# Draws the mean order of p, u, v and w against time, a panel for each region.
# Needs 'tables' (files order.csv) and 'picture', and the tutorial's pictures.gp.

variant(table) = system("echo '".table."' | cut -d/ -f2")

# A single mesh has cell zones in place of the overset regions
region(table, i) = word(variant(table) eq "singleMesh" \
    ? "likeZone0 likeZone1 likeInterface" : "zone0 zone1 interface", i)

rows(table, i) = "< grep ',".region(table, i).",' ".table

set terminal pngcairo size 1080,420 font "sans,11"
set output picture
set datafile separator comma
set multiplot layout 1,3 margins 0.07,0.985,0.13,0.79 spacing 0.05
set linetype 5 lc "black"  # for yellow, which hardly shows
set xlabel "Time"
set yrange [1:3]
set grid lt 1 lc "#e0e0e0"
do for [i = 1:3] {
    set title regions[i]
    set ylabel (i == 1 ? "Mean order" : "")
    if (i == 2) {
        set key at screen 0.52,0.99 center top maxrows 2
    } else {
        unset key
    }
    plot for [table in tables] rows(table, i) using 1:4 \
        smooth unique with linespoints lw 1.5 title plainName(variant(table))
}
unset multiplot
