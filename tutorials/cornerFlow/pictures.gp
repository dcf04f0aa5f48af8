# SPDX-License-Identifier: GPL-3.0-or-later
# What the shared gnuplot scripts need to know of the corner flow.

array regions[3] = ["outer cube", "inner cube", "interface"]
halfSide = 0.6

# The contours of p, u and w
array levels[3]
levels[1] = "0.005, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.09, 0.1"
levels[2] = "0.02, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45"
levels[3] = "-0.5, -0.45, -0.4, -0.35, -0.3, -0.25, -0.2, -0.15, -0.1, -0.05"
