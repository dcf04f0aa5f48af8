# SPDX-License-Identifier: GPL-3.0-or-later
# Draws each zone's own contours of p, u and w over the other's.
# Needs 'slices' and 'picture', and the tutorial's pictures.gp.

# Columns: x y z p, x y z u v w, x y z cellType. A row of cells ends where x
# falls back, and gnuplot wants an empty line there.
file(field, zone) = sprintf("'%s/%s_%s.raw' ", slices, field, zone)
cells(zone) = "< paste ".file("p", zone).file("U", zone).file("cellTypes", zone) \
    ."| awk '!/^#/ { if (n++ && $1 < x) print \"\"; x = $1; print }'"
array columnOf[3] = [4, 8, 10]
array titles[3] = ["pressure", "velocity along x", "velocity along z"]
hole = 2

set terminal pngcairo size 1080,410 font "sans,11"
set output picture
set multiplot layout 1,3 margins 0.06,0.99,0.13,0.83 spacing 0.05
set xlabel "x"

do for [i = 1:3] {
    eval "set cntrparam levels discrete ".levels[i]
    set contour base
    unset surface
    set autoscale
    do for [zone in "outer inner"] {
        eval "set table $".zone
        splot cells(zone) using 1:3:($14 == hole ? NaN : column(columnOf[i]))
        unset table
    }

    set title titles[i]
    set ylabel (i == 1 ? "z" : "")
    set size ratio -1
    set xrange [-halfSide:halfSide]
    set yrange [-halfSide:halfSide]
    if (i == 2) {
        set key at screen 0.52,0.99 center top maxrows 1
    } else {
        unset key
    }
    plot $outer with lines lw 3.5 lc "#9ecae1" title regions[1], \
        $inner with lines lw 1.2 lc "#b2182b" title regions[2], \
        for [zone in "outer inner"] cells(zone) using 1:($14 == 1 ? $3 : NaN) \
            with points pt 7 ps 0.25 lc "#444444" \
            title (zone eq "outer" ? "interpolated cells" : "")
}
unset multiplot
