# SPDX-License-Identifier: GPL-3.0-or-later
# From a legacy VTK section, a paragraph for each cell: its corners, with its vorticity.

$1 == "POINTS" || $1 == "POLYGONS" || $1 == "vorticity" { part = $1; count = 0; next }
/^[A-Z]/ { part = ""; next }
{ for (i = 1; i <= NF; i++) value[part, count++] = $i }

END {
    for (at = cell = 0; ("POLYGONS", at) in value; at += corners + 1) {
        corners = value["POLYGONS", at]
        for (i = 0; i <= corners; i++) {
            point = 3*value["POLYGONS", at + 1 + i % corners]
            print value["POINTS", point], value["POINTS", point + 1], value["vorticity", 3*cell + 2]
        }
        print ""
        cell++
    }
}
