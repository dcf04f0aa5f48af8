// SPDX-License-Identifier: GPL-3.0-or-later
// Writes small cases with fields, patches and the output of function objects.

#ifndef realRuns_H
#define realRuns_H

#include "utilityRun.H"

#include "inputError.H"

using convergence::text;

//- The cases c, m and f: unit squares of 6, 12 and 24 cells a side
class realRuns : public utilityRun
{
protected:
    struct grid
    {
        std::string name;
        int n;
        int lastTime;

        //- Of second order
        double error() const { return 36.0 / (n * n); }
    };

    std::vector<grid> grids{{"c", 6, 130}, {"m", 12, 170}, {"f", 24, 260}};

    static std::string header(const std::string& type)
    {
        return "FoamFile { version 2.0; format ascii; class " + type
               + "; object o; }\n";
    }

    void mesh(bool solid = false) const
    {
        for (const grid& one : grids)
        {
            const std::string system = one.name + "/system/";
            folder.write(
                system + "controlDict",
                header("dictionary") + "deltaT 1; writeInterval 1;");
            folder.write(
                system + "fvSchemes",
                header("dictionary")
                    + "gradSchemes {} divSchemes {} laplacianSchemes {}");
            folder.write(system + "fvSolution", header("dictionary"));
            folder.write(
                system + "blockMeshDict",
                text(
                    header("dictionary"),
                    "vertices ((0 0 0)(1 0 0)(1 1 0)(0 1 0)(0 0 1)(1 0 1)(1 1 "
                    "1)(0 1 1));"
                    "blocks (hex (0 1 2 3 4 5 6 7) (",
                    one.n,
                    ' ',
                    one.n,
                    ' ',
                    solid ? one.n : 1,
                    ") simpleGrading (1 1 1)); edges (); boundary (rim { type "
                    "wall;"
                    " faces ((0 1 5 4)(1 2 6 5)(2 3 7 6)(3 0 4 7)); });"));
            folder.mustRun("blockMesh -case " + one.name);
        }
    }

    void writeField(
        const grid& one,
        int time,
        const std::string& name,
        const std::string& cells,
        const std::string& rim) const
    {
        folder.write(
            text(one.name, '/', time, '/', name),
            text(
                header(
                    cells.front() == '(' ? "volVectorField" : "volScalarField"),
                "dimensions [0 0 0 0 0 0 0]; internalField uniform ",
                cells,
                "; boundaryField { rim { type calculated; value ",
                rim,
                "; } defaultFaces { type empty; } }"));
    }

    void writeOutput(
        const std::string& file,
        const std::function<std::string(const grid&)>& contents) const
    {
        for (const grid& one : grids)
        {
            folder.write(one.name + "/postProcessing/" + file, contents(one));
        }
    }

    static std::string dragRows(const grid& one)
    {
        const double drag = 0.7 + 0.16 * one.error();
        return text(
            "# Time\tCd\n1\t",
            drag,
            "\n2\t",
            drag,
            "\n3\t",
            drag,
            "\n4\t",
            drag,
            '\n');
    }

    void expectSecondOrder(const std::string& quantity, double limit) const
    {
        EXPECT_NEAR(value("gci.csv", {{"quantity", quantity}}), 2, 1e-6);
        EXPECT_NEAR(
            value("gci.csv", {{"quantity", quantity}}, "extrapolated"),
            limit,
            1e-6);
    }
};

#endif
