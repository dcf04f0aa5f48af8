// SPDX-License-Identifier: GPL-3.0-or-later
// Measures every row of a stencil, ours or stock, from its public interface.

#ifndef bfecc_stencilSurvey_H
#define bfecc_stencilSurvey_H

#include "cellLinks.H"
#include "rowMeasure.H"

#include <string>

namespace Foam
{

class cellCellStencil;
class fvMesh;

namespace bfecc
{

class stencilSurvey
{
    struct acceptor
    {
        label cell;
        label nDonors;
        label fallbacks;
        bool isOrphan;
        bool usesAcceptors;
        rowMeasure measure;
    };

    word name_;
    bool reportsFallbacks_;
    label nHoles_ = 0;
    std::vector<acceptor> acceptors_;

public:
    //- Collective, as are all the functions that are not static
    stencilSurvey(
        const word& name,
        const cellCellStencil& stencil,
        const cellLinks& links,
        scalar wavelength);

    static std::string rowsHeading();
    static std::string errorsHeading();
    std::string rowsLine() const;
    std::string errorsLine() const;

    //- Write the fields oversetCheck_NAME_*
    void write(const fvMesh& mesh) const;
};

//- Collective. The length of the donors, interpolated and averaged; or
//  that of all cells, if there are no donors.
scalar meanDonorSize(const cellCellStencil& stencil, const cellLinks& links);

} // namespace bfecc
} // namespace Foam

#endif
