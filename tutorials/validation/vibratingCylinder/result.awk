# SPDX-License-Identifier: GPL-3.0-or-later
# The amplitude and frequency of the last two periods, from the solver's log.
/^Time = / { t[++n] = $3 }
/Centre of mass/ { y[n] = $5; print t[n], y[n] > "history" }
END {
    for (i = 2; i < n; ++i)
    {
        if ((y[i] - y[i-1])*(y[i+1] - y[i]) >= 0) continue

        # The vertex of a parabola through three steps
        slope = (y[i+1] - y[i-1])/2
        shift = -slope/(y[i+1] - 2*y[i] + y[i-1])
        when[++k] = t[i] + shift*(t[i+1] - t[i])
        height[k] = y[i] + shift*slope/2
    }
    for (i = k - 3; i <= k; ++i) swings += sqrt((height[i] - height[i-1])^2)

    gsub(/"/, "", published)
    split(published, known)
    print "quantity\tresult\tpublished"
    print "amplitude\t" swings/8 "\t" known[1]
    print "frequency\t" 2/(when[k] - when[k-4]) "\t" known[2]
}
