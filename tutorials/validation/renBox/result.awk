# SPDX-License-Identifier: GPL-3.0-or-later
# The drift, and the first harmonics over the last two periods that the drifting box meets.
# They come from box.dat or, with OpenFOAM's solver for the body, from the log.
function note(t, x, z, angle) { time[++n] = t; at[1, n] = x; at[2, n] = z; at[3, n] = 57.29578*angle }

function harmonic(k, period,    i, start, a, b, part)
{
    start = time[n] - 2*period
    drift = 0
    for (i = 2; i <= n; ++i) if (time[i] > start)
        drift += (time[i] > start + period ? 1 : -1)*(at[k, i] - at[k, n])*(time[i] - time[i - 1])/period^2
    for (i = 2; i <= n; ++i) if (time[i] > start) {
        part = (at[k, i] - at[k, n] - drift*(time[i] - time[n]))*(time[i] - time[i - 1])/period
        a += part*cos(6.2831853*time[i]/period)
        b += part*sin(6.2831853*time[i]/period)
    }
    return sqrt(a*a + b*b)
}

{ gsub(/[()]/, " ") }
FILENAME ~ /box.dat/ { if (FNR == 1) n = 0; if (!/^#/) note($1, $2, $4, $6); next }
/^Time = / { now = $3 }
/Centre of mass:/ { x = $4; z = $6 }
/Orientation:/ { note(now, x, z, atan2($4, $2)) }

END {
    wavelength = 1.93625
    period = 1.2
    for (pass = 0; pass < 3; ++pass) { harmonic(1, period); period = 1.2/(1 - 1.2*drift/wavelength) }
    split(measured, value)
    split("surge heave pitch", name)
    print "quantity\tresult\tpublished"
    print "drift\t" drift "\t" value[1]
    for (k = 1; k <= 3; ++k) print name[k] "\t" harmonic(k, period) "\t" value[k + 1]
}
