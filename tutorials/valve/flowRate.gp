# SPDX-License-Identifier: GPL-3.0-or-later
# The flow in and out of the channel, and the gap under the gate.
set terminal pngcairo size 900,420 font ",11"
set output "result.png"
set grid
set xlabel "time"
set ylabel "flow rate"
set y2label "gap under the gate"
set ytics nomirror
set y2tics
set yrange [-0.12:0.6]
set y2range [-0.2:1]
set key top center
file(patch) = "postProcessing/" . patch . "/0/surfaceFieldValue.dat"
plot file("inlet") using 1:(-$2) with lines lw 2 lc "#D55E00" title "flow in", \
    file("outlet") with lines lw 2 lc "#0072B2" title "flow out", \
    file("outlet") using 1:(0.9 - sin(pi*$1/12)) axes x1y2 with lines dashtype 2 lc "black" title "gap under the gate"
