# SPDX-License-Identifier: GPL-3.0-or-later
# The three runs' force, and how far each overset run is from the single mesh.
set terminal pngcairo size 1000,620 font ",11"
set output "force.png"
set multiplot layout 2,1
set xrange [1:6]
set lmargin 10
set grid
set arrow from 3, graph 0 to 3, graph 1 nohead dashtype 2
set label 1 "driven" at 2.95, graph 0.06 right
set label 2 "free on a spring" at 3.05, graph 0.06

set ylabel "vertical force"
set yrange [-8.5:8.5]
set key top right horizontal
plot "run/stock.dat" with lines lw 1.3 lc "#D55E00" title "stock overset", \
    "run/bfecc.dat" with lines lw 2 lc "#0072B2" title "bfeccOverset", \
    "run/deforming.dat" every 4 with points pt 6 ps 0.7 lc "black" title "one deforming mesh"

# The deforming mesh gives a jolt at the release
gap(time, a, b) = time > 3 && time <= 3.2 ? NaN : a - b
unset label
unset key
set autoscale y
set xlabel "time, in driven periods"
set ylabel "difference from the deforming mesh"
plot "< paste run/stock.dat run/deforming.dat" using 1:(gap($1, $2, $4)) with lines lw 1.3 lc "#D55E00", \
    "< paste run/bfecc.dat run/deforming.dat" using 1:(gap($1, $2, $4)) with lines lw 2 lc "#0072B2"
unset multiplot
