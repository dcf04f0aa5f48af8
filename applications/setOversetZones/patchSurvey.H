// SPDX-License-Identifier: GPL-3.0-or-later
// Judges the patches of a mesh's parts by their place and their direction.

#ifndef setUp_patchSurvey_H
#define setUp_patchSurvey_H

#include "madeMeshes.H"
#include "meshParts.H"

namespace oversetSetUp
{

//- Where the faces of each patch lie, in each part
class patchSurvey
{
    struct tally
    {
        label faces = 0, inAnother = 0, onAnother = 0;

        //- Three times the volume that they enclose: negative round a body
        Foam::scalar outwardness = 0;

        Foam::boundBox box = Foam::boundBox::invertedBox;
    };

    std::vector<std::vector<tally>> tallies_;

public:
    std::vector<Foam::boundBox> boxes;

    //- Those of makeOversetMesh are no backgrounds, though they may be larger
    Foam::boolList isMade;
    label largest = 0;

    explicit patchSurvey(const meshParts& mesh)
        : tallies_(mesh.nParts, std::vector<tally>(mesh.patches.size())),
          boxes(mesh.partBoxes()),
          isMade(mesh.nParts, false)
    {
        forAll(mesh.faces, facei)
        {
            const label part = mesh.partOfFace(facei);
            if (mesh.patchOfFace[facei] < 0)
            {
                continue;
            }
            const Foam::point centre = mesh.faces[facei].centre(mesh.points);
            bool isIn = false, isOn = false;
            for (label other = 0; other < mesh.nParts; ++other)
            {
                const Foam::boundBox& box = boxes[other];
                const Foam::scalar depth =
                    cmptMin(min(centre - box.min(), box.max() - centre));
                const Foam::scalar slack = 1e-5 * cmptMin(box.span());
                isIn |= other != part && depth > slack;
                isOn |= other != part && Foam::mag(depth) <= slack;
            }
            tally& sum = tallies_[part][mesh.patchOfFace[facei]];
            ++sum.faces;
            sum.box.add(centre);
            sum.inAnother += isIn;
            sum.onAnother += isOn && !isIn;
            sum.outwardness += (centre - boxes[part].centre())
                               & mesh.faces[facei].areaNormal(mesh.points);
            isMade[part] |= convergence::isAmong(
                gridStudy::madeGroup,
                mesh.patches[mesh.patchOfFace[facei]].groups);
        }
        const auto rank = [&](label part)
        { return std::pair(!isMade[part], boxes[part].mag()); };
        for (label part = 0; part < mesh.nParts; ++part)
        {
            largest = rank(part) > rank(largest) ? part : largest;
        }
    }

    bool has(label part, label patchi) const
    {
        return tallies_[part][patchi].faces > 0;
    }

    bool isMostlyCovered(label part, label patchi) const
    {
        const tally& sum = tallies_[part][patchi];
        return 2 * sum.inAnother > sum.faces;
    }

    bool surroundsABody(label part, label patchi) const
    {
        return tallies_[part][patchi].outwardness < 0;
    }

    bool hasBody(label part) const
    {
        const std::vector<tally>& sums = tallies_[part];
        return std::any_of(
            sums.begin(),
            sums.end(),
            [](const tally& sum) { return sum.outwardness < 0; });
    }

    //- Whether a point lies in a part's box, and outside those of its bodies
    bool mayBeInFluid(label part, const Foam::point& place) const
    {
        const auto covers = [&](const tally& sum)
        {
            return sum.outwardness < 0
                   && Foam::mag(place - sum.box.centre()) < sum.box.mag() / 2;
        };
        const std::vector<tally>& sums = tallies_[part];
        return boxes[part].contains(place)
               && std::none_of(sums.begin(), sums.end(), covers);
    }

    //- It faces outward, and is no wall shared with another part
    bool looksOverset(label part, label patchi) const
    {
        const tally& sum = tallies_[part][patchi];
        return sum.inAnother > sum.onAnother && sum.outwardness > 0;
    }
};

} // namespace oversetSetUp

#endif
