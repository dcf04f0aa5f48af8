# SPDX-License-Identifier: GPL-3.0-or-later
# The extremes of the heave, in periods of 0.7561 s and in drops, from the solver's log.
/^Time = / { t[++n] = $3/0.7561 }
/Centre of mass/ { y[n] = $5/drop; print t[n], y[n] > "history" }
END {
    gsub(/"/, "", published)
    count = split(published, known)/2
    print "quantity\tresult\tpublished"
    for (i = 2; i < n && k < count; ++i)
    {
        if (t[i] < 0.25 || (y[i] - y[i-1])*(y[i+1] - y[i]) >= 0) continue

        # The vertex of a parabola through three steps
        slope = (y[i+1] - y[i-1])/2
        shift = -slope/(y[i+1] - 2*y[i] + y[i-1])
        ++k
        print "extreme" k "Height\t" y[i] + shift*slope/2 "\t" known[2*k]
        print "extreme" k "Time\t" t[i] + shift*(t[i+1] - t[i]) "\t" known[2*k-1]
    }
}
