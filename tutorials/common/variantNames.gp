# SPDX-License-Identifier: GPL-3.0-or-later
# plainName(VARIANT): what a picture's key calls one of the studies' variants.

plainName(variant) = \
    variant eq "bfecc" ? "bfeccOverset" : \
    variant eq "bfeccNative" ? "bfeccOverset, its own hole cutting" : \
    variant eq "bfeccVolume" ? "bfeccOverset, volume weights" : \
    variant eq "bfeccRotated" ? "bfeccOverset, inner cube turned" : \
    variant eq "linear" ? "linear interpolation" : \
    variant eq "linearRotated" ? "linear, inner cube turned" : \
    variant eq "macCormack" ? "MacCormack's correction" : \
    variant eq "mfbi" ? "mass-flux interpolation" : \
    variant eq "singleMesh" ? "one mesh, no overset" : \
    "stock ".variant
