# SPDX-License-Identifier: GPL-3.0-or-later
# Draws run/NAME.png: the case's meshes and flow, and its results.
#   gnuplot -c pictures.gp NAME
name = ARG1
set terminal pngcairo size 1100,480 font ",11"
set output "run/".name.".png"
set linetype 1 lc "#0072B2" lw 2.5
set linetype 2 lc "#D55E00" lw 1.5 dt 2
set linetype 3 lc "black" pt 6 ps 1.6 lw 2
set palette defined (0 "white", 1 "#4AA3DF")
unset colorbox
set multiplot

# A study's files. Stock may have failed, and gnuplot then passes over its curve.
history(study, kind) = "run/".study."/".kind."/grids/scale1.4/history"
stock(study) = "run/".study."/stock/case/history"
published(study) = "< sed 1d run/".study."/ours/grids/scale1/result | cut -f3 | xargs"
ours = "with lines lt 1 title 'bfeccOverset'"
theirs = "with lines lt 2 title 'stock OpenFOAM'"

# The middle grid at one time. The left panel shows the box, mirrored by mx and my.
mx = my = 1
field = "U"
width = 0.45
if (name eq "floatingSphere") {
    study = name.".high"; time = "0.56"; field = "alpha.water"; mx = -1
    box = "[-0.5:0.5] [-0.5:0.45]"; caption = "water, 0.56 s after the higher drop"
}
if (name eq "settlingSphere") {
    study = name.".thin"; time = "1"; mx = -1; width = 0.35
    box = "[-0.0564:0.0564] [-0.1275:0.0325]"; caption = "speed of the thin oil at 1 s"
}
if (name eq "vibratingCylinder") {
    study = name.".stiff"; time = "42"; width = 0.5
    box = "[-2.5:6.5] [-4:4]"; caption = "speed of the stream"
}
if (name eq "oscillatingCylinder") {
    study = name; time = "17.5"; my = -1
    box = "[-3:3] [-2.8:2.8]"; caption = "speed, as the cylinder passes the middle"
}
if (name eq "channelCylinder") {
    study = name; time = "5.6"; width = 0.55
    box = "[-0.2:0.45] [-0.2:0.21]"; caption = "speed in the first 0.65 m of the channel, at 5.6 s"
}
if (name eq "risingBubble") {
    study = name; time = "0.75"; field = "alpha.gas"; mx = -1; width = 0.3
    box = "[-0.5:0.5] [0:2]"; caption = "the bubble enters the block"
}

cells(zone) = sprintf("< cd run/%s/ours/grids/scale1/%s && mesh=../constant/polyMesh && " \
    ."points=$(ls polyMesh/points $mesh/points 2> /dev/null | tail -1) && " \
    ."awk -v zone=%d -f %s/cells.awk $points $mesh/faces $mesh/owner ../0/zoneID cellTypes %s", \
    study, time, zone, GPVAL_PWD, field)
set origin 0, 0
set size ratio -1 width, 1
set title caption
unset tics
set style fill solid noborder
set object 1 rectangle from graph 0, 0 to graph 1, 1 behind fc "#A0A0A0"
plot @box for [zone = 0:1] for [k = 0:1] cells(zone) \
        using ($1*mx**k):($2*my**k):3 with filledcurves closed fc palette z notitle, \
    cells(0) with lines lc "#90404040" lw 0.6 notitle, \
    cells(1) with lines lc "#50D55E00" lw 0.7 notitle

set origin width, 0
set size noratio 1 - width, 1
unset title
unset object 1
set tics
set grid
set key top right opaque
set xlabel "time, s"
if (name eq "floatingSphere") {
    set xlabel "time, in natural periods"
    set ylabel "height, mm"
    plot [0:2.15] history(name.".high", "ours") using 1:(150.06*$2) @ours, \
        history(name.".low", "ours") using 1:(89.18*$2) with lines lt 1 notitle, \
        stock(name.".high") using 1:(150.06*$2) @theirs, \
        stock(name.".low") using 1:(89.18*$2) with lines lt 2 notitle, \
        published(name.".high")." -n 2" using 2:(150.06*$1) lt 3 title "measured by Kramer et al.", \
        published(name.".low")." -n 2" using 2:(89.18*$1) lt 3 notitle
}
if (name eq "settlingSphere") {
    set ylabel "speed of fall, m/s"
    plot [0:5] [-0.01:0.14] history(name.".thin", "ours") @ours, \
        history(name.".thick", "ours") with lines lt 1 notitle, \
        stock(name.".thin") @theirs, stock(name.".thick") with lines lt 2 notitle, \
        x > 0.6 && x < 1.4 ? 0.1222 : NaN lc "black" title "peak measured by ten Cate et al.", \
        x > 1.4 && x < 2.8 ? 0.0360 : NaN lc "black" notitle
}
if (name eq "vibratingCylinder") {
    set xlabel "time, in diameters travelled by the stream"
    set ylabel "displacement, in diameters"
    plot [0:42] [-0.7:0.95] history(name.".stiff", "ours") @ours, stock(name.".stiff") @theirs, \
        0.57 lc "black" title "amplitude of Shiels et al.", -0.57 lc "black" notitle
}
if (name eq "oscillatingCylinder") {
    set xlabel "time"
    set ylabel "force along the motion"
    set samples 31
    u(t) = cos(0.4*pi*t)
    plot [15:20] [-2:2.6] history(name, "ours") @ours, stock(name) @theirs, \
        -2.08*u(x)*abs(u(x))/2 + 1.43*0.1*pi**2*sin(0.4*pi*x) \
        with points lt 3 ps 1 title "the Morison fit to Dütsch et al."
}
if (name eq "channelCylinder") {
    set ylabel "lift coefficient"
    set key top left
    plot [3:6] [-0.5:0.55] history(name, "ours") using 1:3 @ours, stock(name) using 1:3 @theirs, \
        "< echo 5.693 0.47795" lt 3 title "largest, by John"
}
if (name eq "risingBubble") {
    set ylabel "mean speed of the bubble"
    set key bottom right
    plot history(name, "ours") @ours, \
        history(name, "single") with lines lt 2 title "a single mesh", \
        "< echo 0.924 0.24166" lt 3 title "peak of Hysing et al."
}
unset multiplot
