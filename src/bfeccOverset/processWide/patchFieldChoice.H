// SPDX-License-Identifier: GPL-3.0-or-later
// Has OpenFOAM select fringePatchField for the type 'overset'.

#pragma once

#include <memory>
namespace Foam::bfecc
{

//- Solvers make most of their fields, so a case cannot name our condition. It
//  stands in the selection tables for as long as any of these lives.
class patchFieldChoice
{
    std::shared_ptr<void> swaps_;

public:
    patchFieldChoice();
};

} // namespace Foam::bfecc
