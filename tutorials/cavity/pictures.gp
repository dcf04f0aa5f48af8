# SPDX-License-Identifier: GPL-3.0-or-later
# What the shared gnuplot scripts need to know of the cavity.

array regions[3] = ["lower part", "upper part", "interface"]
halfSide = 0.5

# The contours of p, u and w
array levels[3]
levels[1] = "-8, -4, -2, -1, -0.5, 0, 0.5, 1, 2, 4, 8"
levels[2] = "-0.18, -0.15, -0.12, -0.09, -0.06, -0.03, 0.05, 0.2, 0.4, 0.6"
levels[3] = "-0.2, -0.15, -0.1, -0.06, -0.02, 0.02, 0.06, 0.1, 0.15, 0.2"
