# SPDX-License-Identifier: GPL-3.0-or-later
# Each line has a time and a force from bfeccOverset, stock and the deforming mesh.

function abs(x) { return x < 0 ? -x : x }

BEGIN { pi = atan2(0, -1); split("bfecc stock deforming", names) }

# Without the start, and the jolt that the deforming mesh gives at the release
$1 > 1 && ($1 < 3.001 || $1 > 3.2) {
    stage = $1 > 3.001
    peak[stage] = abs($6) > peak[stage] ? abs($6) : peak[stage]
    for (i = 1; i <= 3; i++) {
        gap = abs($(2*i) - $6)
        if (gap > largest[i, stage]) largest[i, stage] = gap
        if ($1 > 2.001 && !stage) inPhase[i] += $(2*i)*sin(2*pi*$1)
    }
    count += $1 > 2.001 && !stage
}

END {
    print "           added mass   largest gap to the deforming mesh, % of its peak"
    print "                        driven    free"
    for (i = 1; i <= 3; i++)
        printf "%-10s %10.4f %8.2f %8.2f\n", names[i],
            2*inPhase[i]/count/(pi/4*0.15*4*pi*pi),
            100*largest[i, 0]/peak[0], 100*largest[i, 1]/peak[1]
    printf "%-10s %10.4f\n", "Stokes", 1 + 4/sqrt(100*pi) + (100*pi)^-1.5
}
