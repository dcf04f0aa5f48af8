# SPDX-License-Identifier: GPL-3.0-or-later
# A tutorial's meshes: the whole domain, and a close-up of the cells in use.

hasCloseUp = closeUp ne ""
set terminal pngcairo size (hasCloseUp ? 1100 : 740), height + 60 font "sans,11"
set output picture
set multiplot
set autoscale fix
set tics out nomirror scale 0.5
set border 3

# A closed cell that stands in for a wall is of no mesh's fluid
live(zone) = sprintf("zone == %d && type != %d && gap != 2", zone - 1, hole)
drawn(zone) = drawsHoles ? sprintf("zone == %d", zone - 1) : live(zone)
draw = "plot for [i = 1:words(zones)] cells(live(i).' && type == '.acceptor)" \
    ." using (scale*$1):(scale*$2) with filledcurves closed fs solid noborder" \
    ." lc rgb fillColour[i] title word(zones, i).': interpolated cells'," \
    ." for [i = 1:words(zones)] cells(drawn(i)) using (scale*$1):(scale*$2)" \
    ." with lines lw lineWidth lc rgb lineColour[i] title word(zones, i).': mesh'"

do for [i = 1:|labels|] {
    if (labels[i] ne "") {
        x = word(labels[i], 1)
        y = word(labels[i], 2)
        set label labels[i][strlen(x.y) + 3:] at x + 0, y + 0 center boxed front
    }
}
bottom = 60.0/(height + 60)
set key at screen 0.5, 0.005 center bottom maxrows 2 Left reverse samplen 2
set origin 0, bottom
set size (hasCloseUp ? split : 1), 1 - bottom
lineWidth = hasCloseUp ? 0.4 : 0.8
eval draw

if (hasCloseUp) {
    unset label
    unset key
    set origin split, bottom
    set size 1 - split, 1 - bottom
    set xrange [word(closeUp, 1) + 0:word(closeUp, 2) + 0]
    set yrange [word(closeUp, 3) + 0:word(closeUp, 4) + 0]
    lineWidth = 0.7
    drawsHoles = 0
    unset arrow
    eval draw
}
unset multiplot
