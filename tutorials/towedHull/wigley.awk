# SPDX-License-Identifier: GPL-3.0-or-later
# A Wigley hull as an OBJ: 2 m long, 0.2 m wide, with a draught of 0.125 m and upright sides above.
function vertex(i, j, side,    x, z, y, key) {
    x = 2*i/n - 1
    z = j > m ? 0.1 : 0.125*(j/m - 1)
    y = i % n && j ? side*0.1*(1 - x*x)*(z < 0 ? 1 - (z/0.125)^2 : 1) : 0
    key = sprintf("%.9f %.9f %.9f", x, y, z)
    if (!(key in number)) {
        number[key] = ++count
        print "v", key
    }
    return number[key]
}

function triangle(a, b, c) {
    if (a != b && b != c && c != a)
        print "f", a, b, c
}

function quad(a, b, c, d, isMirrored) {
    if (isMirrored) { triangle(a, c, b); triangle(a, d, c) }
    else { triangle(a, b, c); triangle(a, c, d) }
}

BEGIN {
    n = 80; m = 16
    for (i = 0; i < n; ++i) {
        # Each diagonal leaves from the nearer end, so that no triangle lies in the middle plane
        near = i < n/2 ? i : i + 1
        far = 2*i + 1 - near
        for (j = 0; j <= m; ++j)
            for (side = -1; side <= 1; side += 2)
                quad(vertex(near, j, side), vertex(far, j, side), vertex(far, j + 1, side),
                    vertex(near, j + 1, side), side*(far - near) > 0)
        quad(vertex(i, m + 1, -1), vertex(i + 1, m + 1, -1), vertex(i + 1, m + 1, 1), vertex(i, m + 1, 1), 0)
    }
}
