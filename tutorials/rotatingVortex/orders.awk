# SPDX-License-Identifier: GPL-3.0-or-later
# Sets convergenceOrder's orders beside the mean of the two exact ones.

NR == FNR { if ($1 == "all") estimated[$2] = $3; next }
FNR > 1   { velocity += $3/2; pressure += $7/2 }

END {
    printf "%-17s %8.2f %8.2f %8.2f %8.2f\n", name, estimated["Ux"], \
        estimated["p"], velocity, pressure
}
