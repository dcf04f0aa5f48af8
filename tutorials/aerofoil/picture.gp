# SPDX-License-Identifier: GPL-3.0-or-later
# Draws the pressure coefficient along the foil.

set terminal pngcairo size 800,360 font "sans,11"
set output "result.png"
set xlabel "x over the chord"
set ylabel "Cp"
set yrange [1.5:-6.5]
set grid linetype 1 linecolor "#e0e0e0"
unset key
turn = 10*pi/180
plot "< cat postProcessing/wall/*/p_foil.raw" \
    using (0.25 + ($1 - 0.25)*cos(turn) - $2*sin(turn)):(2*$4) \
    with points pointtype 7 pointsize 0.6 linecolor "#2a78d6"
