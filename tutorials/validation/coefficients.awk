# SPDX-License-Identifier: GPL-3.0-or-later
# The mean Cd and Cl of coefficient.dat over the last tenth of the run.
!/^#/ { time[++n] = $1; value["Cd", n] = $2; value["Cl", n] = $4 }
END {
    print "quantity\tresult\tpublished"
    count = split(published, words, /[ =]/)
    for (k = 1; k < count; k += 2) {
        sum = steps = 0
        for (i = n; i > 0 && time[i] > 0.9*time[n]; --i) { sum += value[words[k], i]; ++steps }
        print words[k] "\t" sum/steps "\t" words[k + 1]
    }
}
