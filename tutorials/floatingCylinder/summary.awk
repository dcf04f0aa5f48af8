# SPDX-License-Identifier: GPL-3.0-or-later
# For each history: the first period between crossings, the first three peaks,
# and the volume's drift. 'name=...' before a file labels its line.

function finish() {
    period = crossings >= 3 ? crossing[3] - crossing[1] : 0
    printf "%-20s %7.4f %8.3f %8.3f %8.3f %16.4f\n", label, period, peak[1],
        peak[2], peak[3], volume*period/time
}

BEGIN { print "                      period    peaks, over the release   volume, % a period" }

FNR == 1 {
    if (label) finish()
    label = name
    crossings = heave = 0
    split("", peak)
}

{
    if ($2*heave < 0) crossing[++crossings] = time + ($1 - time)*heave/(heave - $2)
    if ($2^2 > peak[crossings]^2) peak[crossings] = $2
    time = $1; heave = $2; volume = $3
}

END { finish() }
