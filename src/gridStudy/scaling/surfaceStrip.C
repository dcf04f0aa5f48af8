// SPDX-License-Identifier: GPL-3.0-or-later
// Resamples the strip of quadrilaterals from which a 2-D mesh is extruded.

#include "surfaceStrip.H"

#include "cubicCurve.H"
#include "inputError.H"

#include <map>

namespace
{

using namespace convergence;
using gridStudy::polygonSurface;

//- The edge between two faces of a strip, as the later face runs along it
using rung = std::pair<int, int>;

//- The rungs of each strip. A closed one ends with its first again.
std::vector<std::vector<rung>> findStrips(const polygonSurface& surface)
{
    // For each edge of each face, the opposite edge as the next face has it
    std::map<rung, rung> next;
    for (const std::vector<int>& face : surface.faces)
    {
        for (std::size_t i = 0; face.size() == 4 && i < 4; ++i)
        {
            next[{face[i], face[(i + 1) % 4]}] = {
                face[(i + 3) % 4], face[(i + 2) % 4]};
        }
    }
    const auto reversed = [](const rung& edge) {
        return rung{edge.second, edge.first};
    };
    const auto isShared = [&](const rung& edge)
    { return next.count(reversed(edge)) > 0; };

    std::vector<std::vector<rung>> strips;
    std::map<rung, bool> visited;
    std::size_t faces = 0;
    for (const auto& [edge, opposite] : next)
    {
        if (visited[edge] || !isShared(edge))
        {
            continue;
        }
        rung start = edge;
        do
        {
            start = reversed(next.at(reversed(start)));
        } while (start != edge && isShared(start) && ++faces < 4 * next.size());

        std::vector<rung>& strip = strips.emplace_back(1, start);
        while (next.count(strip.back()) && !visited[strip.back()])
        {
            visited[strip.back()] = visited[reversed(next.at(strip.back()))] =
                true;
            strip.push_back(next.at(strip.back()));
        }
    }

    // On a wider surface, each face lies in two strips
    faces = 0;
    for (const std::vector<rung>& strip : strips)
    {
        faces += strip.size() - 1;
    }
    if (faces == 0 || faces != surface.faces.size() || next.size() != 4 * faces)
    {
        throw inputError("its surface is not a strip of quadrilaterals, one "
                         "face wide, so the"
                         " cells along it cannot be scaled");
    }
    return strips;
}

class stripCurve
{
    const polygonSurface& surface_;
    const std::vector<rung>& rungs_;
    long nFaces_;

    //- A closed strip goes on past its ends
    const position& point(long index, int side) const
    {
        const rung& edge =
            rungs_[closed() ? (index + 2 * nFaces_) % nFaces_ : index];
        return surface_.points[side ? edge.second : edge.first];
    }

    position step(long index) const
    {
        return difference(point(index + 1, 0), point(index, 0));
    }

public:
    stripCurve(const polygonSurface& surface, const std::vector<rung>& rungs)
        : surface_(surface),
          rungs_(rungs),
          nFaces_(long(rungs.size()) - 1)
    {
    }

    bool closed() const { return rungs_.front() == rungs_.back(); }

    //- The ends of the smooth pieces. None if the strip is one smooth ring.
    std::vector<long> corners() const
    {
        constexpr double cosineOf32Degrees = 0.848;
        std::vector<long> found;
        for (long i = 0; i < nFaces_; ++i)
        {
            if ((i == 0 && !closed())
                || dot(step(i - 1), step(i)) < cosineOf32Degrees
                                                   * magnitude(step(i - 1))
                                                   * magnitude(step(i)))
            {
                found.push_back(i);
            }
        }
        if (!found.empty())
        {
            found.push_back(found.front() + nFaces_);
        }
        return found;
    }

    //- Append the new rungs from first to last, the last only if asked.
    //  `beyond` rungs past each end help to shape the curve.
    void resample(
        long first,
        long last,
        long beyond,
        double scale,
        bool withLast,
        std::vector<position>& points) const
    {
        std::vector<double> lengths;
        std::array<std::vector<double>, 6> coordinates;
        for (long i = first - beyond; i <= last + beyond; ++i)
        {
            lengths.push_back(
                lengths.empty() ? 0 : lengths.back() + magnitude(step(i - 1)));
            for (int j = 0; j < 6; ++j)
            {
                coordinates[j].push_back(point(i, j / 3)[j % 3]);
            }
        }

        const long count = std::max(
            beyond ? 3L : 1L, std::lround(double(last - first) * scale));
        for (long i = 0; i < count + withLast; ++i)
        {
            const double index = double(i * (last - first)) / double(count);
            const long below = std::min(long(index), last - first - 1);
            const double share = index - double(below);
            const double length = (1 - share) * lengths[beyond + below]
                                  + share * lengths[beyond + below + 1];
            for (int j = 0; j < 6; j += 3)
            {
                points.push_back(
                    {cubicAt(lengths, coordinates[j], length),
                     cubicAt(lengths, coordinates[j + 1], length),
                     cubicAt(lengths, coordinates[j + 2], length)});
            }
        }
    }
};

} // namespace

std::string gridStudy::polygonSurface::asObj() const
{
    std::ostringstream file;
    file.precision(15);
    for (const position& point : points)
    {
        file << "v " << point[0] << ' ' << point[1] << ' ' << point[2] << '\n';
    }
    for (const std::vector<int>& face : faces)
    {
        file << 'f';
        for (const int point : face)
        {
            file << ' ' << point + 1;
        }
        file << '\n';
    }
    return file.str();
}

gridStudy::polygonSurface gridStudy::resampleStrips(
    const polygonSurface& surface, double scale)
{
    polygonSurface result;
    for (const std::vector<rung>& rungs : findStrips(surface))
    {
        const stripCurve curve(surface, rungs);
        const std::vector<long> corners = curve.corners();
        const int start = int(result.points.size());
        if (corners.empty())
        {
            curve.resample(
                0, long(rungs.size()) - 1, 2, scale, false, result.points);
        }
        for (std::size_t i = 1; i < corners.size(); ++i)
        {
            const bool ends = i + 1 == corners.size() && !curve.closed();
            curve.resample(
                corners[i - 1], corners[i], 0, scale, ends, result.points);
        }

        const int count = int(result.points.size()) - start;
        for (int i = 0; i < count - (curve.closed() ? 0 : 2); i += 2)
        {
            const int ahead = start + (i + 2) % count;
            result.faces.push_back(
                {start + i, start + i + 1, ahead + 1, ahead});
        }
    }
    return result;
}
