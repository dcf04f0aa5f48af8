# SPDX-License-Identifier: GPL-3.0-or-later
# Sets a run beside Stokes's theory for small swings. Needs 'massRatio', and the
# files of the driven stage's force and of the free cylinder's motion.

function stokes(frequency,    piBeta) {
    piBeta = pi*frequency/viscosity
    return 1 + 4/sqrt(piBeta) + piBeta^-1.5
}

BEGIN { pi = atan2(0, -1); viscosity = 0.01; amplitude = 0.15; stiffness = 100 }

/^#/ { next }
{ gsub(/[()]/, "") }

# The force in phase with the acceleration, over the third period
NR == FNR {
    if ($1 > 2.001) { inPhase += $3*sin(2*pi*$1); count++ }
    next
}

# The times at which the free cylinder passes the middle, after its release
{
    if ($3*height < 0 && $1 > 3.1)
        crossing[++crossings] = time + ($1 - time)*height/(height - $3)
    time = $1; height = $3
}

END {
    # The added mass depends on the frequency that it helps to set
    frequency = 1
    for (i = 0; i < 20; i++)
        frequency = sqrt(stiffness/(pi/4*(massRatio + stokes(frequency))))/(2*pi)

    printf "\n%-24s %9s %9s\n", "", "this run", "expected"
    printf "%-24s %9.4f %9.4f\n", "driven: added mass",
        2*inPhase/count/(pi/4*amplitude*4*pi*pi), stokes(1)
    printf "%-24s %9.4f %9.4f\n", "free: period", crossing[3] - crossing[1], 1/frequency
}
