# SPDX-License-Identifier: GPL-3.0-or-later
# Draws the speed in the middle plane, and the coefficients by iteration.
# Needs 'incidence', in degrees.

section = system("ls -dt postProcessing/section/* | head -n 1")
set terminal pngcairo size 1100,430 font "sans,11"
set output "result.png"
set multiplot

# Each cell's centre, where its mesh has the larger share
cells = "< paste ".section."/U_middle.raw ".section."/oversetWeight_middle.raw"
set size 0.62,1
set size ratio -1
set title "Speed (m/s) at the cell centres of all meshes"
set xlabel "x (m)"
set ylabel "z (m)"
set xrange [-1.15:1.35]
set yrange [-0.8:0.8]
set cbrange [2.6:3.4]
set palette defined (0 "#2166ac", 1 "#c8c8c8", 2 "#b2182b")
set object 1 ellipse at 0,0 size 1,1./6 angle -incidence front fill solid fc "#404040"
plot cells using 1:3:($10 > 0.05 ? sqrt($4**2 + $5**2 + $6**2) : NaN) \
    with points pointtype 7 pointsize 0.6 palette notitle

unset object 1
set size noratio 0.38,1
set origin 0.62,0
set title "Coefficients"
set xlabel "Iteration"
unset ylabel
set xrange [0:*]
set yrange [0:0.4]
set grid linetype 1 linecolor "#e0e0e0"
set key maxrows 1 samplen 1.5 width 1
history = "postProcessing/forces/0/coefficient.dat"
plot history using 1:2 with lines linewidth 2 title "Cd", \
    "" using 1:4 with lines linewidth 2 title "Cl", \
    "" using 1:6 with lines linewidth 2 title "Cm"
unset multiplot
