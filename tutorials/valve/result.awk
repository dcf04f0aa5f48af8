# SPDX-License-Identifier: GPL-3.0-or-later
# From the log and the outlet's flow: when the gate shuts and opens, and its leak.

BEGIN {
    # The gap, 0.9 - sin(pi t/12), closes at the height of the gate's wall cells
    wallCell = 0.0187
    stroke = 0.9 - wallCell
    shuts = 12/atan2(0, -1)*atan2(stroke, sqrt(1 - stroke^2))
}

NR == FNR {
    if (/a gap between/) when[$9] = $12 + 0
    next
}

$1 + 0 == 6 { leak = $2 }

END {
    printf "\n%-24s %9s %9s\n", "", "this run", "expected"
    printf "%-24s %9.2f %9.2f\n", "the gap closes at time", when["closes"], shuts
    printf "%-24s %9.2f %9.2f\n", "the gap opens at time", when["opens"], 12 - shuts
    printf "%-24s %9.1e %9d\n", "flow out at time 6", leak, 0
}
