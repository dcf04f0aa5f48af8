# SPDX-License-Identifier: GPL-3.0-or-later
# The largest drag and lift in force.dat, over rho U^2 D/2 = 0.05.
/^#/ { next }
{
    gsub(/[()]/, " ")
    print $1, 20*$2, 20*$3 > "history"
    if (20*$2 > drag) drag = 20*$2
    if (20*$3 > lift) lift = 20*$3
}
END {
    print "quantity\tresult\tpublished"
    print "largestDrag\t" drag "\t2.95092"
    print "largestLift\t" lift "\t0.47795"
}
