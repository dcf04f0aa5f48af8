# SPDX-License-Identifier: GPL-3.0-or-later
# Prints a Wigley hull as an OBJ file: 2 long, 0.3 wide and 0.125 deep, with
# upright sides and a deck 0.08 above the water.

BEGIN {
    along = 40; down = 8; round = 2*down + 3
    for (i = 0; i <= along; i++) {
        x = 2*i/along - 1
        for (j = 0; j < round; j++) {
            side = j - down - 1
            height = (side < 0 ? -side : side)/down
            depth = height > 1 ? 0 : 1 - height
            print "v", x, (side < 0 ? -0.15 : 0.15)*(1 - x*x)*(1 - depth*depth), \
                (height > 1 ? 0.08 : -0.125*depth)
            if (i > 0)
                print "f", i*round + j + 1, (i - 1)*round + j + 1, \
                    (i - 1)*round + (j + 1)%round + 1, i*round + (j + 1)%round + 1
        }
    }
}
