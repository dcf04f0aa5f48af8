# SPDX-License-Identifier: GPL-3.0-or-later
# Prints a row for each variant's logs, as ratios to the first. The file before
# them has the time of the bare mesh motion. The first two steps are left out,
# and of repeated runs each step's fastest time counts. The start-up ends with
# the first step.

FNR == 1 { run = files++ }
/^variant / {
    name[run] = $2
    steps[run] = iterations[run] = solves[run] = memory[run] = ended[run] = 0
}
/^secondsPerUpdate/            { keepLeast(update, run, $2) }
/^peakMemory/                  { memory[run] += $2 }
/^nCells:/                     { cells[run] = substr($0, 8) }
/for p(_rgh)?,/ && steps[run] >= 2 { iterations[run] += $NF; solves[run]++ }
/^Courant Number/ && $NF > 2   { diverged[run] = 1 }
/^End$/                        { ended[run] = 1 }
/^ExecutionTime/ {
    if (!steps[run]) keepLeast(first, run, $3)
    if (++steps[run] > 2) keepLeast(stepTime, run SUBSEP steps[run], $3 - before)
    before = $3
}

function keepLeast(values, key, value) {
    if (!(key in values) || value < values[key]) values[key] = value
}

function ratio(values, i) {
    return values[1] > 0 && i in values ? sprintf("%6.2f", values[i]/values[1]) : "-"
}

function perCell(kind, run) {
    return kind in fastest ? sprintf("%.2f", step[run]/cells[run]/fastest[kind]) : "-"
}

function fault(run) {
    if (diverged[run]) return "diverged"
    return (updateOnly ? run in update : ended[run]) ? "" : "failed"
}

END {
    for (run = 1; run < files; run++) {
        if (updateOnly || fault(run)) continue
        for (i = 3; i <= steps[run]; i++)
            step[run] += stepTime[run, i]/(steps[run] - 2)
        kind = name[run]
        sub(/@.*/, "", kind)
        if (kind ~ /^single/) keepLeast(fastest, kind, step[run]/cells[run])
    }

    format = "%-30s %8s %10s %6s | %6s %6s %6s %6s %6s %8s | %11s %9s %10s\n"
    printf format, "", "step (s)", "update (s)", "share", "step", "update", \
        "flow", "p iter", "memory", "start-up", "over single", "over ours", \
        "iterations"
    for (run = 1; run < files; run++) {
        if (fault(run)) {
            printf "%-30s %s\n", name[run], fault(run)
            continue
        }
        seconds = updating = share = perSolve = "-"
        if (run in update) {
            overset[run] = update[run] - update[0]
            updating = sprintf("%.4f", overset[run])
        }
        if (!updateOnly) {
            seconds = sprintf("%.3f", step[run])
            perSolve = sprintf("%.1f", iterations[run]/solves[run])
        }
        if (!updateOnly && run in update) {
            flow[run] = step[run] - overset[run]
            share = sprintf("%.1f%%", 100*overset[run]/step[run])
        }
        printf format, name[run], seconds, updating, share, ratio(step, run), \
            ratio(overset, run), ratio(flow, run), ratio(iterations, run), \
            ratio(memory, run), ratio(first, run), perCell("single", run), \
            perCell("singleOurs", run), perSolve
    }
}
