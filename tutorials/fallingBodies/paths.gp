# SPDX-License-Identifier: GPL-3.0-or-later
# The discs every quarter of a second, their speeds, and the gap between them.
set terminal pngcairo size 900,620 font ",11"
set output "result.png"
lower = "postProcessing/freeBodies/0/lower.dat"
upper = "postProcessing/freeBodies/0/upper.dat"
set linetype 1 lc "#0072B2" lw 2
set linetype 2 lc "#D55E00" lw 2
set multiplot

set origin 0, 0
set size ratio -1 0.3, 1
set xlabel "mm"
set xtics 5
plot [-7:7] [0:58] for [file in lower." ".upper] file every 50 \
    using (1e3*$2):(1e3*$3):(1) with circles notitle

set grid
set xtics 1
set xlabel "time, s"
set lmargin 8
set origin 0.3, 0.5
set size noratio 0.7, 0.5
set ylabel "speed of fall, mm/s"
plot lower using 1:(-1e3*$9) with lines title "disc that starts below", \
    upper using 1:(-1e3*$9) with lines title "disc that starts above"

set origin 0.3, 0
set ylabel "gap between them, mm"
plot [] [0:] "< paste ".lower." ".upper \
    using 1:(1e3*sqrt(($2 - $27)**2 + ($3 - $28)**2) - 2) with lines lc "black" notitle
unset multiplot
