# SPDX-License-Identifier: GPL-3.0-or-later
# Lays out the rows that taylorGreenVortex -append wrote for one variant.

BEGIN {
    if (header)
        printf "%-17s %4s %9s %5s %9s %5s %9s %5s %9s %5s\n", "", "n", \
            "U rms", "order", "U max", "order", "p rms", "order", "p max", "order"
}
{
    printf "%-17s %4.0f", (NR == 1 ? name : ""), atan2(0, -1)/$1
    for (i = 2; i < NF; i += 2)
        printf " %9.2e %5s", $i, ($(i + 1) == "-" ? "" : sprintf("%.2f", $(i + 1)))
    print ""
}
