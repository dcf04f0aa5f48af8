# SPDX-License-Identifier: GPL-3.0-or-later
# The peak speed of fall, from the solver's log.
/^Time = / { t = $3 }
/Centre of mass/ { gap = 0.12 + $5 }
/Linear velocity/ {
    print t, -$4, gap > "history"
    if (-$4 > peak) peak = -$4
}
END {
    print "quantity\tresult\tpublished"
    print "peakSpeed\t" peak "\t" published
}
