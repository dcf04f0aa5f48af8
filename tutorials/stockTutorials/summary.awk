# SPDX-License-Identifier: GPL-3.0-or-later
# Prints what a solver's log shows: whether it ended, the time reached, the
# last continuity error, the phase fraction's largest overshoot, and the cost.

/^Time = /            { time = $3 }
/sum local = /        { continuity = $9 + 0 }
/^Continuity error/   { continuity = $NF + 0 }
/^ExecutionTime = /   { cost = $3 }
/^End$/               { ended = 1 }

# One line for each correction; the last before the pressure is the step's own
/Min\(alpha/          { below = -$(NF - 3); above = $NF - 1; pending = 1 }
/for p_rgh/ && pending {
    if (below > overshoot) overshoot = below
    if (above > overshoot) overshoot = above
    pending = 0
    hasPhases = 1
}

END {
    print (ended ? "yes" : "no"), (time == "" ? "-" : sprintf("%.4g", time)), \
        (continuity == "" ? "-" : sprintf("%.1e", continuity)), \
        (hasPhases ? sprintf("%.1e", overshoot) : "-"), cost + 0
}
