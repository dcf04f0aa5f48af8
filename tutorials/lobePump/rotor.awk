# SPDX-License-Identifier: GPL-3.0-or-later
# A blockMeshDict for a band of cells round a rotor of pitch radius 1. Its lobes
# are circular arcs, and its valleys are what the other rotor's lobes sweep out.
#   awk -f rotor.awk -v x=CENTRE -v turn=DEGREES

# Set X and Y to the place a part of the way along a stretch, and out from it.
# Even stretches are valleys, and odd ones lobes.
function place(stretch, part, out,    a, cx, cy, px, py, size)
{
    if (stretch % 2) {
        a = (2*part - 1)*atan2(sin(half), cos(half) - arm)
        px = arm + (radius + out)*cos(a)
        py = (radius + out)*sin(a)
        a = 0
    } else {
        # The rotors touch on the line from the other's lobe to the pitch point
        a = (1 - 2*part)*half
        cx = 2 - arm*cos(a)
        cy = arm*sin(a)
        size = sqrt((cx - 1)^2 + cy^2)
        px = cx - (radius - out)*(cx - 1)/size
        py = cy - (radius - out)*cy/size
    }
    a = 2*half*stretch + turn*pi/180 - a
    X = x + px*cos(a) - py*sin(a)
    Y = px*sin(a) + py*cos(a)
}

function corner(stretch, side, z)
{
    return 4*(stretch % stretches) + 2*side + z
}

BEGIN {
    lobes = 3
    arm = 0.85
    clearance = 0.01
    band = 0.36

    pi = atan2(0, -1)
    stretches = 2*lobes
    half = pi/stretches
    radius = sqrt(1 + arm^2 - 2*arm*cos(half))
    offset[0] = -clearance/2
    offset[1] = band

    for (s = 0; s < stretches; s++) {
        for (side = 0; side < 2; side++) {
            for (z = 0; z < 2; z++) {
                place(s, 0, offset[side])
                vertices = vertices sprintf("(%.9f %.9f %d)\n", X, Y, z)
                edges = edges sprintf("spline %d %d (", corner(s, side, z), corner(s + 1, side, z))
                for (i = 1; i < 60; i++) {
                    place(s, i/60, offset[side])
                    edges = edges sprintf("(%.9f %.9f %d)", X, Y, z)
                }
                edges = edges ")\n"
            }
        }
        blocks = blocks "hex ("
        for (z = 0; z < 2; z++)
            blocks = blocks sprintf(" %d %d %d %d", corner(s, 0, z), corner(s, 1, z),
                corner(s + 1, 1, z), corner(s + 1, 0, z))
        blocks = blocks sprintf(") (10 %d 1) simpleGrading (1.5 1 1)\n", s % 2 ? 34 : 16)
        wall = wall "(" s " 0)"
        fringe = fringe "(" s " 1)"

        for (i = 0; i < 1000; i++) {
            place(s, i/1000, offset[0])
            lastX = X
            lastY = Y
            place(s, (i + 1)/1000, offset[0])
            area += (lastX*Y - X*lastY)/2
        }
    }

    print "// Displacement of both rotors in a turn:", 2*(pi*(arm + radius + offset[0])^2 - area)
    print "FoamFile { version 2.0; format ascii; class dictionary; object blockMeshDict; }"
    print "vertices (\n" vertices ");\nblocks (\n" blocks ");\nedges (\n" edges ");"
    print "boundary (fringe { type overset; faces (" fringe "); }"
    print "rotor { type wall; faces (" wall "); });"
    print "defaultPatch { name frontAndBack; type empty; }"
}
