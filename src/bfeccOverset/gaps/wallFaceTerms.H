// SPDX-License-Identifier: GPL-3.0-or-later
// Puts another zone's wall into an equation, on the faces of the ghosts.

#pragma once

#include "fringeView.H"
#include "fvMatrices.H"
#include "farWallLaw.H"

#include <array>

namespace Foam::bfecc
{

//- One face's coefficients in a matrix, whether it is internal or coupled
template<class Type>
class faceLink
{
    fvMatrix<Type>& equation_;
    const label face_;
    label patch_ = -1, index_ = -1;

public:
    faceLink(fvMatrix<Type>& equation, label facei)
        : equation_(equation),
          face_(facei)
    {
        const polyMesh& mesh = equation.psi().mesh();
        if (!mesh.isInternalFace(facei))
        {
            patch_ = mesh.boundaryMesh().whichPatch(facei);
            index_ = mesh.boundaryMesh()[patch_].whichFace(facei);
        }
    }

    //- A face field's value
    template<class FaceField>
    auto& in(FaceField& field) const
    {
        return patch_ < 0 ? field.primitiveFieldRef()[face_]
                          : field.boundaryFieldRef()[patch_][index_];
    }

    //- The other side's coefficient in the owner's row, and the owner's in the
    //  other side's. The second, negated, is the face's part of the diagonal.
    using pair = std::array<scalar, 2>;

    pair get() const
    {
        const fvMatrix<Type>& m = equation_;
        if (patch_ >= 0)
        {
            return {
                -cmptAv(equation_.boundaryCoeffs()[patch_][index_]),
                -cmptAv(equation_.internalCoeffs()[patch_][index_])};
        }
        return m.diagonal() ? pair{} : pair{m.upper()[face_], m.lower()[face_]};
    }

    //- The diagonal stays as it is
    void set(const pair& coefficients) const
    {
        if (patch_ >= 0)
        {
            equation_.boundaryCoeffs()[patch_][index_] =
                -coefficients[0] * pTraits<Type>::one;
        }
        else if (!equation_.diagonal())
        {
            equation_.upper()[face_] = coefficients[0];
            if (equation_.hasLower())
            {
                equation_.lower()[face_] = coefficients[1];
            }
        }
    }

    //- Scale a face's coefficients, and its part of the diagonal in the rows
    //  of these cells
    void scale(scalar factor, const std::vector<label>& cells) const
    {
        const pair both = get();
        if (patch_ >= 0)
        {
            equation_.internalCoeffs()[patch_][index_] *= factor;
        }
        for (std::size_t i = 0; patch_ < 0 && i < cells.size(); ++i)
        {
            equation_.diag()[cells[i]] +=
                (1 - factor) * both[isOwner(cells[i])];
        }
        set({factor * both[0], factor * both[1]});
    }

    bool isOwner(label celli) const
    {
        return equation_.psi().mesh().faceOwner()[face_] == celli;
    }
};

//- The solved cells read the wall's condition in place of the ghosts
template<class Type>
class wallFaceTerms
{
    std::vector<std::pair<faceLink<Type>, typename faceLink<Type>::pair>> cut_;

public:
    //- fraction is how far the wall is on the way to the ghost
    void add(
        fvMatrix<Type>& equation,
        const wallFace& face,
        const wallCondition<Type>& wall,
        scalar fraction)
    {
        const faceLink<Type> link(equation, face.face);
        const auto both = link.get();
        const scalar ghost = both[!link.isOwner(face.cell)];

        // Diffusion is the symmetric part, and grows as the wall comes nearer
        const scalar diffusion = -(both[0] + both[1]) / 2;
        const scalar nearer = max(diffusion, scalar(0)) * (1 / fraction - 1);
        equation.diag()[face.cell] +=
            (1 - wall.fixed) * ghost + wall.fixed * nearer;
        equation.source()[face.cell] +=
            wall.fixed * (nearer - ghost) * wall.value;
        link.set({});
        cut_.emplace_back(link, both);
    }

    //- Collective
    void addAll(fvMatrix<Type>& equation, const fringeView& stencil)
    {
        const std::vector<wallFace>& faces = stencil.gaps().faces;
        const auto walls = stencil.part<wallValues>().atFaces(equation.psi());
        const std::vector<scalar> byLaw =
            stencil.part<farWallLaw>().fractionsFor(equation.psi().name());
        for (std::size_t i = 0; i < faces.size(); ++i)
        {
            if (faces[i].cell >= 0 && faces[i].aperture == 0)
            {
                add(equation,
                    faces[i],
                    walls[i],
                    byLaw.empty() ? faces[i].fraction : byLaw[i]);
            }
        }
    }

    //- Give the faces their coefficients back, for solvers that take fluxes
    void restore() const
    {
        for (const auto& [link, both] : cut_)
        {
            link.set(both);
        }
    }
};

} // namespace Foam::bfecc
