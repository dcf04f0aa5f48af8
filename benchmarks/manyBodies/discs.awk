# SPDX-License-Identifier: GPL-3.0-or-later
# Writes a case with n by n free discs, each in a ring of cells, in a tank.

function begin(file, class,    object)
{
    object = file; sub(/.*\//, "", object)
    print "FoamFile { version 2.0; format ascii; class " class "; object " object "; }" > file
    return file
}

# The number of the point in front; the one behind it follows
function vertex(x, y)
{
    vertices = vertices sprintf("(%.12g %.12g 0) (%.12g %.12g 0.1)\n", x, y, x, y)
    return 2*count++
}

function side(a, b) { return "(" a " " b " " b+1 " " a+1 ")" }

function block(a, b, c, d, zone, across, along)
{
    blocks = blocks sprintf("hex (%d %d %d %d %d %d %d %d) z%d (%d %d 1) simpleGrading (1 1 1)\n",
        a, b, c, d, a+1, b+1, c+1, d+1, zone, across, along)
    for (cell = 0; cell < across*along; ++cell) print zone > ids
}

function arc(a, b, x, y, radius, angle,    z)
{
    for (z = 0; z < 2; ++z)
        edges = edges sprintf("arc %d %d (%.12g %.12g %g)\n", a+z, b+z,
            x + radius*cos(angle), y + radius*sin(angle), z/10)
}

function disc(zone, x, y,    k, wall)
{
    for (k = 0; k < 4; ++k)
    {
        inner[k] = vertex(x + 0.25*cos(k*quarter), y + 0.25*sin(k*quarter))
        outer[k] = vertex(x + 0.62*cos(k*quarter), y + 0.62*sin(k*quarter))
    }
    for (k = 0; k < 4; ++k)
    {
        following = (k + 1)%4
        block(inner[k], outer[k], outer[following], inner[following], zone, 6, 8)
        arc(inner[k], inner[following], x, y, 0.25, (k + 0.5)*quarter)
        arc(outer[k], outer[following], x, y, 0.62, (k + 0.5)*quarter)
        wall = wall side(inner[k], inner[following])
        rims = rims side(outer[k], outer[following])
    }
    walls = walls "d" zone " { type wall; faces (" wall "); }\n"
    print "d" zone " { $disc; cellZone z" zone "; patches (d" zone "); centreOfMass (" x, y, "0.05); }" > motion
}

BEGIN {
    quarter = atan2(1, 0); size = 1.3*n + 0.1
    ids = begin("0/zoneID", "volScalarField")
    print "dimensions [0 0 0 0 0]; boundaryField { \".*\" { type zeroGradient; }" > ids
    print "defaultFaces { type empty; } rims { type overset; } }" > ids
    print "internalField nonuniform List<scalar> (" > ids

    motion = begin("constant/dynamicMeshDict", "dictionary")
    print "dynamicFvMeshLibs (bfeccOverset); dynamicFvMesh bfeccOversetFvMesh;" > motion
    print "oversetInterpolation { connectivity native; }" > motion
    print "disc { motionSolver sixDoFRigidBodyMotion; solver { type addedMass; } mass 1;" > motion
    print "momentOfInertia (1 1 1); g (0 -3 0); test true; innerDistance 1e3; outerDistance 2e3; }\nsolvers {" > motion

    vertex(0, 0); vertex(size, 0); vertex(size, size); vertex(0, size)
    block(0, 2, 4, 6, 0, int(size/0.08), int(size/0.08))
    for (i = 0; i < n*n; ++i) disc(i + 1, 0.7 + 1.3*int(i/n), 0.7 + 1.3*(i%n))
    print ");" > ids
    print "}" > motion

    mesh = begin("system/blockMeshDict", "dictionary")
    print "vertices (" vertices "); blocks (" blocks "); edges (" edges ");" > mesh
    print "boundary (rims { type overset; faces (" rims "); }\n" walls > mesh
    print "tank { type wall; faces (" side(0, 2) side(2, 4) side(4, 6) side(6, 0) "); });" > mesh

    # For the revisions that read it
    moved = begin("0/pointDisplacement", "pointVectorField")
    print "dimensions [0 1 0 0 0]; internalField uniform (0 0 0); boundaryField {" > moved
    print "\".*\" { type calculated; } defaultFaces { type empty; }" > moved
    print "\"proc.*\" { type processor; } }" > moved

    print "deltaT 0.01; endTime 1; writeInterval 1000; libs (overset);" > begin("system/controlDict", "dictionary")
    print "ddtSchemes {} gradSchemes {} divSchemes {} laplacianSchemes {} interpolationSchemes {}",
        "snGradSchemes {} oversetInterpolation { method inverseDistance; }" > begin("system/fvSchemes", "dictionary")
    begin("system/fvSolution", "dictionary")
    print "numberOfSubdomains 16; method hierarchical; coeffs { n (4 4 1); }" > begin("system/decomposeParDict", "dictionary")
}
