// SPDX-License-Identifier: GPL-3.0-or-later
// The file of a cell field, in any format, collated included.

#ifndef storedField_H
#define storedField_H

#include "caseFolder.H"

#include "point.H"
#include "regIOobject.H"

namespace convergence
{

inline position toPosition(const Foam::point& p)
{
    return {p.x(), p.y(), p.z()};
}

class storedField : public Foam::regIOobject
{
public:
    storedField(
        const std::string& name,
        const std::string& time,
        const Foam::objectRegistry& mesh);

    static bool isCellField(const std::string& className);

    //- Append an entry's values to each component. The header must be read.
    void append(
        const Foam::dictionary& entries,
        const char* key,
        Foam::label size,
        std::vector<fieldComponent>& components) const;

    bool writeData(Foam::Ostream&) const override { return false; }
};

} // namespace convergence

#endif
