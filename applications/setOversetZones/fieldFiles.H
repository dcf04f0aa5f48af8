// SPDX-License-Identifier: GPL-3.0-or-later
// Writes zoneID, and gives the initial fields their overset conditions.

#ifndef setUp_fieldFiles_H
#define setUp_fieldFiles_H

#include "meshParts.H"

#include "scalarField.H"

namespace oversetSetUp
{

//- The folder of the case's first time
class initialFields
{
    caseChanges& changes_;

    //- They differ while the fields are only in 0.orig
    fs::path source_, target_;

    void writeField(
        const fs::path& name,
        const std::string& contents,
        const nameList& remarks) const;

    //- Whether the file is a field
    bool setConditionsOf(
        const std::string& name,
        const meshParts& mesh,
        bool cellsAreShuffled) const;

public:
    explicit initialFields(caseChanges& changes);

    const fs::path& folder() const { return target_; }

    //- Empty unless it has a value for each of some number of cells
    Foam::scalarField storedZoneID() const;

    void writeZoneID(const meshParts& mesh, const labelList& zoneOfCell) const;

    //- Throws if a field has values for cells that the mesh no longer has
    void setConditions(const meshParts& mesh, const meshParts& stored) const;
};

} // namespace oversetSetUp

#endif
