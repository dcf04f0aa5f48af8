# SPDX-License-Identifier: GPL-3.0-or-later
# The table of the studies that have run, from the file studies and the folder run.
function abs(x) { return x < 0 ? -x : x }

# The column of gridStudy's gci.csv for each quantity
function readReport(dir, column, values,    file, line, cells, n, i, at)
{
    file = dir "/grids/report/gci.csv"
    while ((getline line < file) > 0)
    {
        n = split(line, cells, ",")
        for (i = 1; i <= n; ++i) if (cells[i] == column) at = i
        sub(/.*\//, "", cells[1])
        values[cells[1]] = cells[at]
    }
    close(file)
}

# The largest gap between two histories, over the second's peak
function largestGap(one, other,    line, a, b, gap, peak)
{
    while ((getline line < one) > 0 && split(line, a) && (getline line < other) > 0)
    {
        split(line, b)
        if (abs(a[2] - b[2]) > gap) gap = abs(a[2] - b[2])
        if (abs(b[2]) > peak) peak = abs(b[2])
    }
    return peak ? gap/peak : ""
}

# The values in a case's file result
function readResult(file, values,    line, cells)
{
    delete values
    while ((getline line < file) > 0)
    {
        split(line, cells)
        values[cells[1]] = sprintf("%#.4g", cells[2])
    }
}

function verdict(off, bound)
{
    return sprintf("%+.2f | %g%s", off, bound, abs(off) > bound ? ", **missed**" : "")
}

BEGIN {
    print "| case | quantity | ours | GCI, % | order | one mesh | stock | published | off by, % | aim, % |"
    print "|---|---|--:|--:|--:|--:|--:|--:|--:|--:|"
    finest = "/grids/scale1.4/"
}

/^[^#]/ {
    name = $1
    dir = "run/" name
    if ((getline line < (dir "/ours/done")) < 0) next
    readReport(dir "/ours", "gciLimited", gci)
    readReport(dir "/ours", "order", order)
    readReport(dir "/ours", "convergence", kind)
    readResult(dir "/single" finest "result", single)
    readResult(dir "/stock/case/result", stock)
    noStock = /noStock/ ? "no solver" : (getline line < (dir "/stock/done")) < 0 ? "not run" : "fails"

    while ((getline line < (dir "/ours" finest "result")) > 0)
    {
        split(line, cells)
        quantity = cells[1]
        if (/unpublished/) cells[3] = single[quantity]
        for (i = 2; i <= NF; ++i)
        {
            split($i, aim, "=")
            if (aim[2] == "" || quantity !~ aim[1]) continue
            off = 100*(cells[2] - cells[3])/(aim[2] ~ /\*/ ? 1 : cells[3])
            printf "| %s | %s | %#.4g | %.2f | %s | %s | %s | %s | %s |\n",
                name, quantity, cells[2], 100*gci[quantity],
                kind[quantity] == "monotone" ? sprintf("%.1f", order[quantity]) : "none",
                single[quantity], (quantity in stock) ? stock[quantity] : noStock,
                /unpublished/ ? "one mesh" : cells[3], verdict(off, aim[2] + 0)
            name = ""
        }
    }

    if (split($NF, aim, "=") == 2 && aim[1] == "single")
    {
        gap = largestGap(dir "/ours" finest "history", dir "/single" finest "history")
        if (gap != "") print "| | largest gap to one mesh | | | | | | | " verdict(100*gap, aim[2] + 0) " |"
    }
}
