# SPDX-License-Identifier: GPL-3.0-or-later
# The peak of the bubble's mean speed.
/^#/ { next }
{
    gsub(/[()]/, " ")
    print $1, $3 > "history"
    if ($3 > peak) peak = $3 + 0
}
END {
    print "quantity\tresult\tpublished"
    print "peakSpeed\t" peak "\t0.24166"
}
