# SPDX-License-Identifier: GPL-3.0-or-later
# A column's first harmonic and its drift, over the last two periods.
!/^#/ { time[++n] = $1; value[n] = factor*$column }

END {
    start = time[n] - 2*period
    for (i = 2; i <= n; ++i)
        if (time[i] > start)
            drift += (time[i] > start + period ? 1 : -1)*(value[i] - value[n])*(time[i] - time[i - 1])/period^2
    for (i = 2; i <= n; ++i)
        if (time[i] > start) {
            part = (value[i] - value[n] - drift*(time[i] - time[n]))*(time[i] - time[i - 1])/period
            a += part*cos(6.2831853*time[i]/period)
            b += part*sin(6.2831853*time[i]/period)
        }
    printf "%-18s %11.4f %16.4f\n", name, sqrt(a*a + b*b), drift
}
