# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# The command line and the bookkeeping of a study on several grids.

# shellcheck source=tutorials/common/functions.sh
. "$(dirname "${BASH_SOURCE[0]}")/functions.sh"

# readStudyArguments 'QUICK VARIANTS' 'ALL VARIANTS' ARGUMENT...
# Sets 'full', the 'folder' to run in, and the array 'variants'.
readStudyArguments()
{
    local defaults=$1 known=$2 argument
    local usage="usage: Allrun [-full] [VARIANT...]
  -full     the real study, in runFull; else a quick one, in run
  VARIANT   run only these, of: $known
Finished cases are kept until Allclean, so a study can be taken up again."
    shift 2
    full=false folder=run variants=()
    for argument
    do
        # shellcheck disable=SC2034  # for the caller
        case $argument in
            -full | --full) full=true folder=runFull defaults=$known ;;
            -h | -help | --help) echo "$usage"; exit ;;
            *)
                [[ $argument != *' '* && " $known " == *" $argument "* ]] ||
                    die "unknown argument '$argument'"$'\n'"$usage"
                variants+=("$argument")
                ;;
        esac
    done
    [[ ${#variants[@]} != 0 ]] || read -ra variants <<< "$defaults"
}

# isFinished CASE
isFinished()
{
    grep -qsx End "$1/log.overPimpleDyMFoam"
}

# solveOnce BUILDER CASE [ARGUMENT...]: build and solve, unless that is done
solveOnce()
{
    local dir=$2
    if ! isFinished "$dir"
    then
        echo "Running $dir"
        "$@"
        solve "$dir"
    fi
    awk -v dir="$dir" '/^ExecutionTime/ { seconds = $3 }
        END { printf "%s took %.1f s of CPU\n", dir, seconds }' \
        "$dir/log.overPimpleDyMFoam"
}

# useMultigrid CASE: for a single mesh, whose pressure matrix is symmetric
useMultigrid()
{
    echo 'solvers { "p(Final)?" { solver GAMG; smoother DIC; } }' \
        >> "$1/system/fvSolution"
}

# stepsFor STEPS WRITES: parameters for STEPS steps, rounded up to suit WRITES
stepsFor()
{
    local between=$((($1 + $2 - 1) / $2))
    echo "stepCount $((between * $2)); writeSteps $between"
}
