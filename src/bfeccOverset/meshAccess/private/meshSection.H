// SPDX-License-Identifier: GPL-3.0-or-later
// A plane through a mesh, for pictures.

#pragma once

#include "polyMesh.H"
#include <complex>
#include <vector>

namespace Foam::bfecc
{

struct meshSection
{
    using place = std::complex<double>;

    //- The plane's normal, and its position along that
    int across;
    double position;

    //- The picture's axes
    int first = across == 0 ? 1 : 0, second = across == 2 ? 1 : 2;

    place flattened(const point& p) const { return {p[first], p[second]}; }

    //- Call visit(face, one end, the other) for each face that it cuts
    template<class Visit>
    void cut(const polyMesh& mesh, const Visit& visit) const
    {
        std::vector<place> ends;
        forAll(mesh.faces(), facei)
        {
            ends.clear();
            const face& f = mesh.faces()[facei];
            forAll(f, i)
            {
                const point &a = mesh.points()[f[i]],
                            &b = mesh.points()[f.nextLabel(i)];
                if ((a[across] < position) != (b[across] < position))
                {
                    ends.push_back(flattened(
                        a
                        + (b - a) * (position - a[across]) / (b - a)[across]));
                }
            }
            if (ends.size() > 1)
            {
                visit(facei, ends[0], ends[1]);
            }
        }
    }

    //- A line for gnuplot's style 'vectors'
    static void writeLine(std::ostream& out, place from, place to)
    {
        out << from.real() << ' ' << from.imag() << ' ' << (to - from).real()
            << ' ' << (to - from).imag() << '\n';
    }
};

} // namespace Foam::bfecc
