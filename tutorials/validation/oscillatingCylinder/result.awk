# SPDX-License-Identifier: GPL-3.0-or-later
# Fit Morison's F = -Cd u|u|/2 - Ci (pi/4) du/dt to the last period of force.dat.
BEGIN { pi = atan2(0, -1); omega = 2*pi/5 }
/^#/ { next }
{
    gsub(/[()]/, " ")
    force = 2*$2        # the mesh holds half of the cylinder
    print $1, force > "history"
}
$1 > 15.0001 {
    # The two terms are orthogonal over a period
    u = cos(omega*$1)
    drag = -u*sqrt(u*u)/2
    inertia = pi/4*omega*sin(omega*$1)
    fd += force*drag;    dd += drag^2
    fi += force*inertia; ii += inertia^2
}
END {
    print "quantity\tresult\tpublished"
    print "dragCoeff\t" fd/dd "\t2.08"
    print "inertiaCoeff\t" fi/ii "\t1.43"
}
