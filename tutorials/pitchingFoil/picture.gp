# SPDX-License-Identifier: GPL-3.0-or-later
# Draws the lift and the drag against time.

set terminal pngcairo size 800,360 font "sans,11"
set output "result.png"
set xlabel "Time (s)"
set ylabel "Coefficient"
set yrange [-0.6:1.4]
set grid linetype 1 linecolor "#e0e0e0"
set key maxrows 1
history = "postProcessing/forces/0/coefficient.dat"
plot history using 1:4 with lines linewidth 2 linecolor "#2a78d6" title "lift", \
    "" using 1:2 with lines linewidth 2 linecolor "#d6452a" title "drag"
