# SPDX-License-Identifier: GPL-3.0-or-later
# The pump's flow rate, and the geometric displacement that Allrun gives.
set terminal pngcairo size 900,420 font ",11"
set output "result.png"
set grid
set xlabel "time, in turns"
set ylabel "flow rate"
set yrange [0:8]
set key bottom right
file(patch) = "postProcessing/" . patch . "/0/surfaceFieldValue.dat"
plot file("inlet") using 1:(-$2) with lines lw 1.3 lc "#D55E00" title "flow in", \
    file("outlet") with lines lw 1.3 lc "#0072B2" title "flow out", \
    displacement dashtype 2 lc "black" title "geometric displacement"
