# SPDX-License-Identifier: GPL-3.0-or-later
# The cells of a 2-D or wedge mesh as polygons for gnuplot, without the holes.
#   awk -v zone=N -f cells.awk points faces owner zoneID cellTypes FIELD
# Each line has x, y and the field's value, or its length. The files are ASCII.
FNR == 1 { ++file; n = 0; state = "before" }
state == "before" && /^internalField +uniform/ { state = "after" }
state == "before" && /^\($/ { state = "within"; next }
state == "within" && /^\)$/ { state = "after" }
state == "within" { gsub(/[()]/, " "); row[file, n++] = $0; rows[file] = n }
END {
    for (face = 0; face < rows[2]; ++face)
    {
        cell = row[3, face] + 0
        if (row[4, cell] + 0 != zone || row[5, cell] + 0 == 2) continue
        value = split(row[6, cell], v) == 1 ? v[1] : sqrt(v[1]^2 + v[2]^2)

        # The face at the back stands for its cell
        n = split(row[2, face], corners)
        corners[n + 1] = corners[2]
        polygon = ""
        for (i = 2; i <= n + 1; ++i)
        {
            split(row[1, corners[i]], p)
            if (p[3] > 1e-12) break
            polygon = polygon p[1] " " p[2] " " value "\n"
        }
        if (i > n + 1) print polygon
    }
}
