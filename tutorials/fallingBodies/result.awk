# SPDX-License-Identifier: GPL-3.0-or-later
# Sets the end of each disc's history beside rest on the floor. Needs 'massRatio'.

function finish() {
    printf "%-32s %9.3f %9.3f\n", disc ": centre's height, mm", 1e3*height, 1
    printf "%-32s %9.3f %9.3f\n", disc ": contact force, uN", 1e6*force,
        1e6*(massRatio - 1)*1000*atan2(0, -1)*1e-9*9.81
}

BEGIN { printf "\n%-32s %9s %9s\n", "", "this run", "expected" }

FNR == 1 {
    if (disc) finish()
    disc = FILENAME
    gsub(/.*\/|\.dat/, "", disc)
}

{ height = $3; force = $21 }

END { finish() }
