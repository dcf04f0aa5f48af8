# SPDX-License-Identifier: GPL-3.0-or-later
# What the pictures of meshes share. Needs 'outlines', from outlines.awk.

# The cells for which an awk condition holds
cells(condition) = "< awk -v RS= -v 'ORS=\\n\\n' '" \
    ."{ zone = $3; type = $4; gap = $5 } ".condition."' ".outlines

calculated = 0
acceptor = 1
hole = 2

# The lines of each zone, and the fill of its acceptors
array lineColour[3] = ["#7f7f7f", "#0072B2", "#007a5a"]
array fillColour[3] = ["#f5c26b", "#9fd0ee", "#9fe0c8"]

set size ratio -1
set style textbox opaque noborder margins 1, 1
set style arrow 1 head filled size screen 0.008, 20 fixed lw 1.3 lc "black" front
