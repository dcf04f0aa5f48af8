// SPDX-License-Identifier: GPL-3.0-or-later
// Runs real stencils on a case, and hands their rows over as plain data.

#ifndef oversetCase_H
#define oversetCase_H

#include "caseFiles.H"

#include <memory>

using testField = std::function<double(const Foam::point&)>;

struct donorCell
{
    int cell;
    Foam::point centre;
    bool isCalculated;
    bool isHole;
    double weight;
};

//- Cells have the numbers that they would have had unshuffled
struct stencilRow
{
    int cell;
    Foam::point centre;
    std::vector<donorCell> donors;

    //- As our stencil reports them; stock rows leave them zero
    int degree = 0;
    unsigned fallbacks = 0;

    double error(const testField& field) const;
    double weightSum() const;
};

using rowList = std::vector<stencilRow>;

double rmsError(const rowList& rows, const testField& field);

class oversetCase
{
    struct foamObjects;

    scratchFolder folder_;
    std::vector<int> firstNumbers_;
    std::unique_ptr<foamObjects> foam_;

public:
    explicit oversetCase(const caseLayout& layout);
    ~oversetCase();

    const scratchFolder& folder() const { return folder_; }

    //- The rows of the stencil with these entries in its settings
    rowList rows(const std::string& entries) const;

    int nHoles(const std::string& entries) const;

    //- The cell values of a scalar field in time 0
    std::vector<double> field(const std::string& name) const;
};

//- Our default scheme, with native connectivity and no blanking
inline const std::string native =
    "method bfecc; connectivity native; blanking none;";

//- The same with OpenFOAM's search
inline const std::string stock = "method bfecc; connectivity inverseDistance;";

//- Added to that, keeps it from cutting holes at boundaries that lie close
inline const std::string uncut = "searchBox (90 90 90) (99 99 99);";

#endif
