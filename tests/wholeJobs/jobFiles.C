// SPDX-License-Identifier: GPL-3.0-or-later
// Writes a whole job's geometry, fields and dictionaries.

#include "wholeJob.H"

void wholeJob::writeDictionary(
    const std::string& file,
    const std::string& entries,
    const std::string& type) const
{
    write(
        file,
        spelt(
            "FoamFile { version 2.0; format ascii; class ",
            type,
            "; object ",
            std::filesystem::path(file).filename().string(),
            "; }\n",
            entries,
            '\n'));
}

void wholeJob::writeField(
    const std::string& name,
    const std::string& dimensions,
    const std::string& value,
    const std::array<std::string, 4>& inletOpenWallsBodies) const
{
    std::string names, conditions;
    for (const jobBody& body : bodies)
    {
        names += (names.empty() ? "" : "|") + body.name;
    }
    const std::array<std::string, 4> patches{
        "inlet", "open", "walls", "\"(" + names + ")\""};
    for (int i = 0; i < 4; ++i)
    {
        conditions += spelt(
            patches[i],
            " { type ",
            inletOpenWallsBodies[i],
            "; value $internalField; }\n");
    }
    writeDictionary(
        "0.orig/" + name,
        spelt(
            "dimensions [",
            dimensions,
            " 0 0 0];\ninternalField uniform ",
            value,
            ";\nboundaryField {\n#includeEtc "
            "\"caseDicts/setConstraintTypes\"\n",
            conditions,
            '}'),
        name == "pointDisplacement" ? "pointVectorField"
        : value[0] == '('           ? "volVectorField"
                                    : "volScalarField");
}

void wholeJob::writeFields() const
{
    const std::string fixed = "fixedValue", free = "zeroGradient",
                      backFlow = "inletOutlet; inletValue $internalField";
    writeField(
        "U",
        "0 1 -1 0",
        spelt('(', stream * scale, " 0 0)"),
        {fixed,
         stream == 0 ? "pressureInletOutletVelocity" : backFlow,
         "noSlip",
         isSteady ? "noSlip" : "movingWallVelocity"});
    writeField(
        "pointDisplacement",
        "0 1 0 0",
        "(0 0 0)",
        {fixed, fixed, fixed, "calculated"});
    if (waterLevel)
    {
        const std::string shut = "fixedFluxPressure";
        writeField(
            "p_rgh",
            "1 -1 -2 0",
            "0",
            {shut, "totalPressure; p0 uniform 0", shut, shut});
        writeField("alpha.water", "0 0 0 0", "0", {free, backFlow, free, free});
        writeDictionary(
            "constant/g",
            spelt(
                "dimensions [0 1 -2 0 0 0 0]; value (0 ",
                -gravity * scale,
                " 0);"),
            "uniformDimensionedVectorField");
        writeDictionary(
            "constant/hRef",
            spelt(
                "dimensions [0 1 0 0 0 0 0]; value ",
                referenceHeight * scale,
                ';'),
            "uniformDimensionedScalarField");
        writeDictionary(
            "system/setAlphaFieldDict",
            spelt(
                "field alpha.water; type plane; origin (0 ",
                *waterLevel * scale,
                " 0); direction (0 1 0); normal (0 -1 0);"));
    }
    else
    {
        writeField("p", "0 2 -2 0", "0", {free, fixed, free, free});
    }
    if (isTurbulent)
    {
        const auto withWalls = [&](const std::string& law) {
            return std::array<std::string, 4>{fixed, backFlow, law, law};
        };
        writeField(
            "k",
            "0 2 -2 0",
            spelt(0.002 * scale * scale),
            withWalls("kqRWallFunction"));
        writeField("omega", "0 0 -1 0", "4", withWalls("omegaWallFunction"));
        writeField(
            "nut",
            "0 2 -1 0",
            "0",
            {"calculated",
             "calculated",
             "nutkWallFunction",
             "nutkWallFunction"});
    }
    const double nu = viscosity * scale * scale;
    writeDictionary(
        "constant/transportProperties",
        spelt(
            "transportModel Newtonian; nu ",
            nu,
            "; phases (water air); sigma 0;\nwater { transportModel Newtonian; "
            "rho 1000; nu ",
            nu,
            "; }\nair { transportModel Newtonian; rho 1; nu ",
            nu,
            "; }"));
    writeDictionary(
        "constant/turbulenceProperties",
        isTurbulent
            ? "simulationType RAS; RAS { RASModel kOmegaSST; turbulence on; }"
            : "simulationType laminar;");
}

void wholeJob::writeBackground() const
{
    std::string vertices;
    const double halfDepth = isSolid ? halfWidth : 0.5;
    for (int i = 0; i < 8; ++i)
    {
        vertices += spelt(
            '(',
            i & 1 ? halfWidth : -halfWidth,
            ' ',
            i & 2 ? top : floor,
            ' ',
            i & 4 ? halfDepth : -halfDepth,
            ')');
    }
    const long across = std::lround(2 * halfWidth / spacing);
    writeDictionary(
        "system/blockMeshDict",
        spelt(
            "scale ",
            scale,
            "; vertices (",
            vertices,
            ");\nblocks (hex (0 1 3 2 4 5 7 6) (",
            across,
            ' ',
            std::lround((top - floor) / spacing),
            ' ',
            isSolid ? across : 1,
            ") simpleGrading (1 1 1));\ndefaultPatch { name walls; type wall; "
            "}\nboundary (",
            stream == 0 ? "open { type patch; faces ((0 3)); }"
                        : "inlet { type patch; faces ((0 0)); } open { type "
                          "patch; faces ((0 1)); }",
            isSolid ? "" : "planes { type empty; faces ((0 4) (0 5)); }",
            ");"));
}

void wholeJob::writeGeometry(const jobBody& body) const
{
    constexpr int nRound = 48;
    const double a = body.halfLength * scale, b = body.halfHeight * scale;
    std::string text;
    for (int i = 0; !isSolid && i < (body.isBox ? 4 : nRound); ++i)
    {
        const double turn = 2 * M_PI * i / nRound;
        text += body.isBox
                    ? spelt(i % 3 ? -a : a, ' ', i < 2 ? b : -b, '\n')
                    : spelt(a * std::cos(turn), ' ', b * std::sin(turn), '\n');
    }
    const auto vertex = [&](int i, int j)
    {
        const double round = 2 * M_PI * (i % nRound) / nRound,
                     along = 2 * M_PI * j / nRound;
        const double radius = j % (nRound / 2) ? b * std::sin(along) : 0;
        return spelt(
            "vertex ",
            a * std::cos(along),
            ' ',
            radius * std::cos(round) + 0,
            ' ',
            radius * std::sin(round) + 0,
            '\n');
    };
    for (int n = 0; isSolid && n < nRound * nRound; ++n)
    {
        const int half = n % 2, i = n / 2 % nRound, j = n / 2 / nRound;
        if (half ? j > 0 : j < nRound / 2 - 1)
        {
            text += "facet normal 0 0 0\nouter loop\n" + vertex(i, j)
                    + vertex(i + half, j + 1) + vertex(i + 1, j + 1 - half)
                    + "endloop\nendfacet\n";
        }
    }
    write(
        body.name + (isSolid ? ".stl" : ".dat"),
        isSolid ? "solid body\n" + text + "endsolid body\n" : text);
}

std::string wholeJob::solver() const
{
    return !plainSolver.empty() ? plainSolver
           : isSteady           ? "overSimpleFoam"
           : waterLevel         ? "overInterDyMFoam"
                                : "overPimpleDyMFoam";
}

void wholeJob::writeSettings() const
{
    std::string walls;
    for (const jobBody& body : bodies)
    {
        walls += body.name + ' ';
    }
    writeDictionary(
        "system/controlDict",
        spelt(
            "application ",
            solver(),
            "; libs (overset); startFrom latestTime; stopAt endTime;\ndeltaT ",
            timeStep,
            "; endTime ",
            steps * timeStep,
            "; writeControl timeStep; writeInterval ",
            steps,
            "; writePrecision 16; timePrecision 8; maxCo 1; maxAlphaCo 1;\n"
            "functions { forces { type oversetForces; libs (bfeccOverset); "
            "patches (",
            walls,
            "); log no; CofR (0 0 0); rho ",
            waterLevel ? "rho" : "rhoInf; rhoInf 1",
            "; } }\n",
            controlDict));
    const std::string bounded = isSteady ? "bounded " : "";
    writeDictionary(
        "system/fvSchemes",
        spelt(
            "ddtSchemes { default ",
            isSteady ? "steadyState" : timeScheme,
            "; } gradSchemes { default Gauss linear; }\n"
            "laplacianSchemes { default Gauss linear corrected; } "
            "snGradSchemes { default corrected; }\ninterpolationSchemes { "
            "default linear; } wallDist { method overset; } fluxRequired { "
            "pcorr; }\n"
            "divSchemes { default Gauss linear; div(phi,alpha) Gauss "
            "vanLeer;\n\"div.(phi|rhoPhi),U.\" ",
            bounded,
            "Gauss linearUpwind grad(U); \"div.phi,(k|omega).\" ",
            bounded,
            "Gauss upwind; }\noversetInterpolation { method inverseDistance; "
            "}"));
    const std::string exact = spelt("relTol 0; tolerance ", tolerance, "; }\n");
    writeDictionary(
        "system/fvSolution",
        spelt(
            "solvers { \"(p|p_rgh)(Final)?\" { solver GAMG; smoother "
            "GaussSeidel; ",
            exact,
            "\"(U|k|omega).*\" { solver PBiCGStab; preconditioner DILU; ",
            exact,
            "\"(pcorr|cellDisplacement).*\" { solver PCG; preconditioner DIC; ",
            exact,
            "\"alpha.water.*\" { nAlphaCorr 2; nAlphaSubCycles 1; cAlpha 1; "
            "MULESCorr yes; nLimiterIter 5; reconstructionScheme isoAlpha; "
            "solver smoothSolver; smoother "
            "symGaussSeidel; ",
            exact,
            "}\nPIMPLE { nCorrectors 3; correctPhi no; ddtCorr no; "
            "momentumPredictor ",
            waterLevel ? "no" : "yes",
            "; } SIMPLE {}\n",
            isSteady ? "relaxationFactors { fields { p 0.3; } equations { "
                       "\".*\" 0.7; } }"
                     : ""));
    writeDictionary(
        "constant/dynamicMeshDict",
        "dynamicFvMeshLibs (bfeccOverset); dynamicFvMesh "
        "bfeccOversetFvMesh;\noversetInterpolation { connectivity native; "
        "blanking all; }\n"
            + motion
            + (refinement.empty()
                   ? ""
                   : "\nadaptiveRefinement { " + refinement + " }"));
    writeDictionary(
        "system/decomposeParDict",
        spelt(
            "numberOfSubdomains ",
            ranks,
            "; method hierarchical; coeffs { n (",
            ranks == 4   ? "2 2"
            : ranks == 3 ? "3 1"
                         : spelt("1 ", ranks),
            " 1); }"));
}
