# SPDX-License-Identifier: GPL-3.0-or-later
# The two meshes of movingCylinder, side by side, with the manual's words on them.

set terminal pngcairo size 1100, 640 font "sans,12"
set output picture
set multiplot layout 1, 2 margins 0.01, 0.99, 0.1, 0.93 spacing 0.02
unset tics
unset border
unset key
set xrange [-1.6:1.6]
set yrange [-1.6:1.6]
set style fill solid noborder

# One acceptor of the ring, and the twelve cells of the background that serve it:
# the block of four by four round it, less the corners
stats cells("zone == 1 && type == 1 && $1 > 0.85 && $2 > 0.85 && !n++") nooutput
acceptorX = (STATS_min_x + STATS_max_x)/2
acceptorY = (STATS_min_y + STATS_max_y)/2
donors = sprintf("zone == 0 { a = (($1 + $11)/2 - %g)/0.08; b = (($2 + $12)/2 - %g)/0.08 }" \
    ." zone == 0 && a^2 < 4 && b^2 < 4 && (a^2 < 1 || b^2 < 1)", acceptorX, acceptorY)

# note WORDS at X, Y, with an arrow to TO_X, TO_Y
note(words, x, y, toX, toY) = sprintf("set label '%s' at %g, %g center boxed front;" \
    ."set arrow from %g, %g to %g, %g as 1", words, x, y, x, y + 0.07*sgn(toY - y), toX, toY)

set title "Zone 0: the background"
set label "hole" at 0, 0 center boxed front
eval note("acceptors: the fringe and its blend", -0.45, -1.48, -0.3, -0.9)
eval note("calculated cells", -1.05, 1.42, -1.2, 1.05)
eval note("the donors of one acceptor", 0.7, 1.42, acceptorX - 0.05, acceptorY + 0.14)
set label 99 "dashes: the ring's wall and its overset patch" at screen 0.25, 0.06 center
plot cells("zone == 0 && type == 2") with filledcurves closed lc "#c8c8c8", \
    cells("zone == 0 && type == 1") with filledcurves closed lc rgb fillColour[1], \
    cells(donors) with filledcurves closed lc "#CC79A7", \
    cells("zone == 0") with lines lw 0.6 lc rgb lineColour[1], \
    for [radius in "0.5 1.3"] '+' using (radius*cos($0*pi/49.5)):(radius*sin($0*pi/49.5)) \
        with lines dashtype 2 lw 2 lc rgb lineColour[2], \
    '+' every ::::0 using (acceptorX):(acceptorY) with points pt 7 lc "black"

unset label
unset arrow
set title "Zone 1: the ring round the cylinder"
set label "cylinder" at 0, 0 center front
eval note("acceptors: the fringe", -0.85, -1.48, -0.65, -1.09)
eval note("calculated cells", -1.05, 1.42, -0.6, 0.7)
eval note("that acceptor", 1.1, 1.42, acceptorX + 0.01, acceptorY + 0.05)
plot cells("zone == 1 && type == 1") with filledcurves closed lc rgb fillColour[1], \
    cells("zone == 1") with lines lw 0.6 lc rgb lineColour[2], \
    '+' every ::::0 using (acceptorX):(acceptorY) with points pt 7 lc "black"
unset multiplot
