# SPDX-License-Identifier: GPL-3.0-or-later
# Prints a row for each solver log, as ratios to the first. The file before
# them has the time of the bare mesh motion. The first two steps are left out.

FNR == 1 {
    run = files++
    name[run] = FILENAME
    sub(/.*\//, "", name[run])
    sub(/\.[0-9]+$/, "", name[run])
}
/^secondsPerUpdate/            { update[run] = $2 }
/^peakMemory/                  { memory[run] += $2 }
/for p,/ && steps[run] >= 2    { iterations[run] += $NF }
/^End$/                        { ended[run] = 1 }
/^ExecutionTime/ {
    if (++steps[run] == 2) start[run] = $3
    last[run] = $3
}

END {
    printf "%-30s %8s %7s | %6s %6s %6s %6s %6s\n", "", "step (s)", "update", \
        "step", "update", "flow", "p iter", "memory"
    for (run = 1; run < files; run++) {
        if (!ended[run] || !ended[1]) {
            printf "%-30s %s\n", name[run], ended[run] ? "ran" : "failed"
            continue
        }
        step[run] = (last[run] - start[run])/(steps[run] - 2)
        overset[run] = update[run] - update[0]
        flow[run] = step[run] - overset[run]
        printf "%-30s %8.3f %6.1f%% | %6.2f %6.2f %6.2f %6.2f %6.2f\n", \
            name[run], step[run], 100*overset[run]/step[run], \
            step[run]/step[1], overset[run]/overset[1], flow[run]/flow[1], \
            iterations[run]/iterations[1], memory[run]/memory[1]
    }
}
