# SPDX-License-Identifier: GPL-3.0-or-later
# Draws the oscillating cylinder's last period, and prints the noise in it.
# Needs 'histories' (files of time, Cd and Cl) and 'picture'.

method(history) = system("echo '".history."' | sed 's|.*/\\(.*\\)Oscillating/.*|\\1|'")
start = 2

# What a value has beyond the cubic through its four neighbours
excess(f) = (f0 = f1, f1 = f2, f2 = f3, f3 = f4, f4 = f, \
    (f0 - 4*f1 + 6*f2 - 4*f3 + f4)/6)
f1 = f2 = f3 = f4 = 0

set print "-"
print sprintf("\n%-18s%12s%12s", "RMS noise", "Cd", "Cl")
do for [history in histories] {
    line = sprintf("%-18s", method(history))
    do for [i = 2:3] {
        stats history using (e = excess(column(i)), $1 > start ? e : NaN) nooutput
        line = line.sprintf("%12.2e", sqrt(STATS_sumsq/STATS_records))
    }
    print line
}

set terminal pngcairo size 1000,420 font "sans,11"
set output picture
set multiplot layout 1,2 margins 0.08,0.98,0.13,0.88 spacing 0.09
set xlabel "Time"
set xrange [start:*]
set grid lt 1 lc "#e0e0e0"
set key at screen 0.52,0.98 center top maxrows 1
do for [i = 2:3] {
    set ylabel (i == 2 ? "Drag" : "Lift")." coefficient"

    # Backwards, so that bfecc lies on top
    plot for [n = words(histories):1:-1] word(histories, n) using 1:i \
        with lines lt n lw (n == 1 ? 2 : 1) title plainName(method(word(histories, n)))
    unset key
}
unset multiplot
