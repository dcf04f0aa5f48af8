# SPDX-License-Identifier: GPL-3.0-or-later
# Draws error against spacing, from NAME.dat for each name in 'variants'.

set terminal pngcairo size 1100,430 font ",11" noenhanced
set output "errors.png"
set logscale xy
set format y "%.0e"
set xtics ("π/384" pi/384, "π/192" pi/192, "π/96" pi/96, "π/48" pi/48, "π/24" pi/24)
set xrange [*:*] noextend
set xlabel "cell size"
set grid lc rgb "#dddddd"

colours = "#0072b2 #56b4e9 #009e73 #e69f00 #cc79a7 #d55e00 #000000"
colour(i) = word(colours, (i - 1) % words(colours) + 1)
do for [i = 1:words(variants)] {
    name = word(variants, i)
    dashes = name eq "singleMesh" ? 2 : 1
    set style line i lc rgb colour(i) pt (name eq "bfeccVolume" ? 2 : 2*i + 3) \
        lw (name eq "bfecc" ? 3 : 1.5) dt dashes
}

set multiplot layout 1,2 margins 0.08,0.70,0.13,0.92 spacing 0.08
do for [column in "2 4"] {
    set title (column eq "2" ? "RMS" : "Largest")." velocity error"
    if (column eq "2") { unset key } else { set key at screen 0.995,0.9 Left reverse }
    plot for [i = 1:words(variants)] word(variants, i).".dat" \
        using 1:(column(column + 0)) with linespoints ls i title plainName(word(variants, i))
}
unset multiplot
