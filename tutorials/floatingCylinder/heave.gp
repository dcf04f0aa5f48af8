# SPDX-License-Identifier: GPL-3.0-or-later
# The three runs' heave, and the change of their water's volume.
set terminal pngcairo size 1000,620 font ",11"
set output "heave.png"
set multiplot layout 2,1
set xrange [0:2.4]
set lmargin 10
set grid
set key top right horizontal

do for [column = 2:3] {
    set ylabel column == 2 ? "height / height at release" : "water's volume, % change"
    plot "run/stock.dat" using 1:column with lines lw 1.3 lc "#D55E00" title "stock overset", \
        "run/bfecc.dat" using 1:column with lines lw 2 lc "#0072B2" title "bfeccOverset", \
        "run/deforming.dat" using 1:column every 8 with points pt 6 ps 0.7 lc "black" \
            title "one deforming mesh"
    unset key
    set xlabel "time, s"
}
unset multiplot
