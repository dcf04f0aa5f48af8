# SPDX-License-Identifier: GPL-3.0-or-later
# Draws the cells at the end, and their vorticity.

set terminal pngcairo size 1100,480 font "sans,11"
set output "result.png"
set size ratio -1
set xrange [-1.6:9.6]
set yrange [-2.4:2.4]
set cbrange [-4:4]
set cblabel "Vorticity (1/s)"
set palette defined (-1 "#2a78d6", 0 "white", 1 "#d6452a")
unset key
cells = "< awk -f cells.awk postProcessing/section/8/cells.vtk"
plot cells using 1:2:3 with filledcurves closed fillcolor palette, \
    "" using 1:2 with lines linewidth 0.3 linecolor "#606060"
