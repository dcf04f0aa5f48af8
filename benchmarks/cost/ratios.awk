# SPDX-License-Identifier: GPL-3.0-or-later
# Prints a row for each variant's logs, as ratios to the first. The file before
# them has the time of the bare mesh motion. The first two steps are left out,
# and of repeated runs each step's fastest time counts.

FNR == 1 { run = files++ }
/^variant / {
    name[run] = $2
    steps[run] = iterations[run] = memory[run] = ended[run] = 0
}
/^secondsPerUpdate/            { keepLeast(update, run, $2) }
/^peakMemory/                  { memory[run] += $2 }
/for p,/ && steps[run] >= 2    { iterations[run] += $NF }
/^Courant Number/ && $NF > 2   { diverged[run] = 1 }
/^End$/                        { ended[run] = 1 }
/^ExecutionTime/ {
    if (++steps[run] > 2) keepLeast(stepTime, run SUBSEP steps[run], $3 - before)
    before = $3
}

function keepLeast(values, key, value) {
    if (!(key in values) || value < values[key]) values[key] = value
}

function ratio(values, i) {
    return values[1] > 0 ? sprintf("%6.2f", values[i]/values[1]) : "-"
}

END {
    format = "%-30s %8s %10s %6s | %6s %6s %6s %6s %6s\n"
    printf format, "", "step (s)", "update (s)", "share", \
        "step", "update", "flow", "p iter", "memory"
    for (run = 1; run < files; run++) {
        if (diverged[run] || !(run in update) || !(updateOnly || ended[run])) {
            printf "%-30s %s\n", name[run], diverged[run] ? "diverged" : "failed"
            continue
        }
        overset[run] = update[run] - update[0]
        seconds = share = "-"
        if (!updateOnly) {
            for (i = 3; i <= steps[run]; i++)
                step[run] += stepTime[run, i]/(steps[run] - 2)
            flow[run] = step[run] - overset[run]
            seconds = sprintf("%.3f", step[run])
            share = sprintf("%.1f%%", 100*overset[run]/step[run])
        }
        printf format, name[run], seconds, sprintf("%.4f", overset[run]), share, \
            ratio(step, run), ratio(overset, run), ratio(flow, run), \
            ratio(iterations, run), ratio(memory, run)
    }
}
