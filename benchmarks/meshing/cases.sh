# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# The meshing benchmark's bodies and cases, made from the tutorial pitchingFoil.

# circleFile: of diameter 1
circleFile()
{
    awk 'BEGIN { for (i = 0; i < 100; ++i)
        printf "%.8f %.8f\n", cos(i*atan2(0, -1)/50)/2, sin(i*atan2(0, -1)/50)/2 }'
}

# sphereFile: an STL of diameter 1
sphereFile()
{
    awk 'function corner(i, j,    a, b, r)
        {
            a = i*atan2(0, -1)/n; b = j%(2*n)*atan2(0, -1)/n; r = i%n ? sin(a)/2 : 0
            return sprintf("vertex %.8f %.8f %.8f\n", cos(a)/2, r*cos(b), r*sin(b))
        }
        function facet(p, q, r)
        {
            printf "facet normal 0 0 0\nouter loop\n%sendloop\nendfacet\n", p q r
        }
        BEGIN {
            n = 60; print "solid sphere"
            for (i = 0; i < n; ++i) for (j = 0; j < 2*n; ++j)
            {
                if (i < n - 1) facet(corner(i, j), corner(i + 1, j), corner(i + 1, j + 1))
                if (i > 0) facet(corner(i, j), corner(i + 1, j + 1), corner(i, j + 1))
            }
            print "endsolid sphere"
        }'
}

# flowCase CASE LOW HIGH CELLS NU [TYPE]: a stream of 1 past the wall 'body'.
# TYPE is that of the low sides in y and z.
flowCase()
{
    local x y z X Y Z nz area=0.785398 low=${6:-patch} back=${6:-patch} front=patch
    read -r x y z <<< "$2"
    read -r X Y Z <<< "$3"
    read -r _ _ nz <<< "$4"
    [[ $nz != 1 ]] || area=1 back=empty front=empty
    [[ $low == patch ]] || area=0.196350

    rm -rf "$1"
    mkdir -p "$1/constant"
    cp -r "$BFECC_DIR"/tutorials/pitchingFoil/{0.orig,system} "$1"
    cp "$BFECC_DIR"/tutorials/pitchingFoil/constant/*Properties "$1/constant"
    sed -i 's/foil/body/; /frontAndBack/d; s/^    sides /"sides.*"/; s/|sides|/|sides.*|/' \
        "$1"/0.orig/* "$1/system/controlDict"
    sed -i '$s|.*|#includeEtc "caseDicts/setConstraintTypes"\n}|' "$1"/0.orig/*
    echo "nu $5;" >> "$1/constant/transportProperties"
    echo "functions { forces { Aref $area; } }" >> "$1/system/controlDict"
    echo "vertices (($x $y $z) ($X $y $z) ($X $Y $z) ($x $Y $z)
            ($x $y $Z) ($X $y $Z) ($X $Y $Z) ($x $Y $Z));
        blocks (hex (0 1 2 3 4 5 6 7) ($4) simpleGrading (1 1 1));
        #remove defaultPatch
        boundary (
            inlet { type patch; faces ((0 4 7 3)); }
            outlet { type patch; faces ((1 2 6 5)); }
            sidesLow { type $low; faces ((0 1 5 4)); }
            sidesHigh { type patch; faces ((3 7 6 2)); }
            sidesBack { type $back; faces ((0 3 2 1)); }
            sidesFront { type $front; faces ((4 5 6 7)); });" >> "$1/system/blockMeshDict"
    run "$1" blockMesh
}

# useSteadySolver CASE ITERATIONS
useSteadySolver()
{
    echo "application overSimpleFoam; deltaT 1; endTime $2; writeInterval $2;" \
        >> "$1/system/controlDict"
    echo "ddtSchemes { default steadyState; }" >> "$1/system/fvSchemes"
    echo 'solvers { "U(Final)?" { tolerance 1e-10; relTol 0.1; } p { tolerance 1e-10; } }
        SIMPLE { residualControl { U 1e-6; } }
        relaxationFactors { fields { p 0.2; } equations { U 0.85; } }' \
        >> "$1/system/fvSolution"
}

# channelCase CASE: Schäfer and Turek's, with an Allrun for gridStudy
channelCase()
{
    flowCase "$1" '0 0 0' '2.2 0.41 1' '108 20 1' 0.001
    useSteadySolver "$1" 3000
    circleFile > "$1/body.dat"
    echo 'internalField uniform (0.2 0 0); boundaryField {
        inlet { type exprFixedValue;
            valueExpr "vector(1.2*pos().y()*(0.41 - pos().y())/sqr(0.41), 0, 0)"; }
        "sides.*" { type noSlip; } }' >> "$1/0.orig/U"
    echo 'functions { forces { magUInf 0.2; Aref 0.1; } }' >> "$1/system/controlDict"
    echo 'divSchemes { div(phi,U) Gauss linear; }' >> "$1/system/fvSchemes"
    cat > "$1/Allrun" <<'END'
#!/bin/sh
set -e
blockMesh > log.blockMesh
makeOversetMesh body.dat -cellSize 0.0052 -scale 0.1 -translate '(0.2 0.2)' > log.mesh
setOversetZones body -switch > log.setOversetZones
overSimpleFoam > log.overSimpleFoam
END
}

# towedCase CASE LOW HIGH CELLS STEP END [TYPE]: at Re 40, through still fluid
towedCase()
{
    flowCase "$1" "$2" "$3" "$4" 0.025 "${7:-patch}"
    sed -i 's/uniform (1 0 0)/uniform (0 0 0)/; s/inletOutlet/zeroGradient/' "$1/0.orig/U"
    echo "deltaT $5; endTime $6; writeInterval 100;" >> "$1/system/controlDict"
    echo 'PIMPLE { nOuterCorrectors 1; nCorrectors 3; }' >> "$1/system/fvSolution"
    echo 'FoamFile { version 2.0; format ascii; class dictionary; object dynamicMeshDict; }
        motionSolver solidBody; cellZone body;
        solidBodyMotionFunction linearMotion; velocity (-1 0 0);' \
        > "$1/constant/dynamicMeshDict"
}
