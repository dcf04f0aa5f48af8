# SPDX-License-Identifier: GPL-3.0-or-later
# From a log and the volume's table: the time, the heave over that at the start,
# and the change of the water's volume in per cent.

NR == FNR {
    if ($1 == "Time") time = $3 + 0
    if (/Centre of mass:/) heave[time] = 1 + $5/0.0333
    next
}

$2 == "Time" { for (i = 2; i <= NF; i++) if ($i ~ /water_volume|alpha/) column = i - 1 }

!/^#/ && ($1 + 0) in heave {
    if (!first) first = $column
    print $1, heave[$1 + 0], 100*($column/first - 1)
}
