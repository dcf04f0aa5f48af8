// SPDX-License-Identifier: GPL-3.0-or-later
// Lofts a wing's sections into a surface of quadrilaterals.

#include "wingSkin.H"
#include "outlineFile.H"

namespace meshMaker
{

namespace
{

using Foam::label;
using Foam::point;
using Foam::vector;

//- From a side of a tip to its crest
constexpr int cellsOnTip = 6;

//- Rings of points, each in the order of sectionShape::points
class ringJoiner
{
    Foam::DynamicList<point> points_;
    Foam::DynamicList<Foam::face> faces_;

public:
    ring<label> add(const ring<point>& places)
    {
        ring<label> labels;
        for (const point& p : places)
        {
            labels.push_back(points_.size());
            points_.append(p);
        }
        return labels;
    }

    //- The second lies towards +y
    void join(const ring<label>& low, const ring<label>& high)
    {
        for (int i = 0; i < low.count(); ++i)
        {
            Foam::face f{low(i), high(i), high(i + 1), low(i + 1)};
            f.collapse();
            faces_.append(f);
        }
    }

    //- Turn the thickness about the camber line, which keeps the nose and the tail
    void addTip(const ring<label>& end, const vector& outwards, int nCells)
    {
        const int n = end.count() / 2;
        ring<label> last = end;
        for (int k = 1; k <= nCells; ++k)
        {
            const xy turn = std::polar(1.0, 90 * degree * k / nCells);
            ring<label> next = end;
            for (int i = 1; i < n; ++i)
            {
                const vector half = (points_[end(i)] - points_[end(-i)]) / 2;
                const point middle =
                    points_[end(i)] - half + turn.imag() * mag(half) * outwards;
                next(i) = add({middle + turn.real() * half})[0];
                next(-i) = k < nCells ? add({middle - turn.real() * half})[0]
                                      : next(i);
            }
            outwards.y() > 0 ? join(last, next) : join(next, last);
            last = next;
        }
    }

    wingSkin skin() const
    {
        return {Foam::pointField(points_), Foam::faceList(faces_)};
    }
};

} // namespace

wingLoft::wingLoft(const fs::path& file, double longestCell, noteList& notes)
    : sections_(readSections(file, notes)),
      ends{sections_.front().y, sections_.back().y}
{
    double longest = 0;
    for (const wingSection& section : sections_)
    {
        longest = std::max(longest, section.chord);
    }
    if (longestCell > longest / 5)
    {
        throw inputError(
            "-cellSize is over a fifth of the longest chord in ",
            file.string(),
            ", so their units may differ. Give smaller cells, or -scale.");
    }
    for (const wingSection& section : sections_)
    {
        shapes_.emplace_back(
            readOutline(section.outline, notes),
            longestCell / longest,
            section.outline.string(),
            notes);
    }
}

double wingLoft::meanChord() const
{
    double area = 0;
    for (std::size_t i = 1; i < sections_.size(); ++i)
    {
        const wingSection &a = sections_[i - 1], &b = sections_[i];
        area += (b.y - a.y) * (a.chord + b.chord) / 2;
    }
    return area / (sections_.back().y - sections_.front().y);
}

std::vector<double> wingLoft::stations(
    double spanCell, double refinement, double crowding) const
{
    // A twisted face is warped, which the thin cells on it can bear only so far
    constexpr double mostTwist = 1.5, mostSlope = 0.25, atTip = 0.015;

    // The tail's cells taper less from layer to layer. That shifts their
    // centres along the span, by the square of their length.
    constexpr double onTaper = 0.11;
    constexpr int nParts = 400;
    std::vector<double> places{ends[0]};
    for (std::size_t i = 1; i < sections_.size(); ++i)
    {
        const wingSection &a = sections_[i - 1], &b = sections_[i];
        const double from = std::max(a.y, ends[0]),
                     span = std::min(b.y, ends[1]) - from;
        if (span < 1e-6 * spanCell)
        {
            continue;
        }
        measuredLine cells;
        for (int j = 0; j < nParts; ++j)
        {
            double size = std::min(
                spanCell,
                mostTwist * (b.y - a.y) / (std::abs(b.twist - a.twist) + 1e-9));
            const double here = a.chord
                                + (b.chord - a.chord)
                                      * (from + span * (j + 0.5) / nParts - a.y)
                                      / (b.y - a.y);
            size = std::min(
                size,
                onTaper * here
                    / std::sqrt(
                        std::abs(b.chord - a.chord) / (b.y - a.y) + 1e-9));
            for (const int end : {0, 1})
            {
                const double chord =
                    (end ? sections_.back() : sections_.front()).chord;
                const double away =
                    std::abs(from + span * (j + 0.5) / nParts - ends[end]);
                size = isOpen[end]
                           ? size
                           : std::min(size, atTip * chord + mostSlope * away);
            }
            const double fromSection = std::min(
                from + span * (j + 0.5) / nParts - a.y,
                b.y - from - span * (j + 0.5) / nParts);
            size = std::min(size, size / crowding + mostSlope * fromSection);
            cells.add(span / nParts / size);
        }
        const int n =
            int(std::lround(std::ceil(cells.sums.back()) * refinement));
        for (int j = 1; j <= n; ++j)
        {
            places.push_back(
                from + span * cells.placeOf(double(j) / n) / nParts);
        }
    }
    return places;
}

wingSkin wingLoft::skin(
    double spanCell, double refinement, double crowding) const
{
    double ahead = 0, onTail = 0;
    for (const sectionShape& shape : shapes_)
    {
        ahead = std::max(ahead, shape.nAhead());
        onTail = std::max(onTail, shape.nOnTail());
    }
    const auto refined = [&](double count)
    { return int(std::lround(std::ceil(count) * refinement)); };
    std::vector<polygon> outlines;
    outlines.reserve(shapes_.size());
    for (const sectionShape& shape : shapes_)
    {
        outlines.push_back(shape.points(refined(ahead), refined(onTail)));
    }

    ringJoiner joiner;
    std::vector<ring<label>> rings;
    std::size_t next = 1;
    for (const double y : stations(spanCell, refinement, crowding))
    {
        while (next + 1 < sections_.size() && y > sections_[next].y)
        {
            ++next;
        }
        const wingSection &a = sections_[next - 1], &b = sections_[next];
        const auto between =
            [share = (y - a.y) / (b.y - a.y)](auto from, auto to)
        { return from + share * (to - from); };
        const xy turn = std::polar(1.0, -between(a.twist, b.twist) * degree);
        ring<point> places;
        for (std::size_t i = 0; i < outlines[0].size(); ++i)
        {
            const xy p = between(xy(a.x, a.z), xy(b.x, b.z))
                         + turn
                               * between(
                                   a.chord * outlines[next - 1][i],
                                   b.chord * outlines[next][i]);
            places.emplace_back(p.real(), y, p.imag());
        }
        rings.push_back(joiner.add(places));
        if (rings.size() > 1)
        {
            joiner.join(rings[rings.size() - 2], rings.back());
        }
    }
    for (const int end : {0, 1})
    {
        if (!isOpen[end])
        {
            joiner.addTip(
                end ? rings.back() : rings[0],
                vector(0, end ? 1 : -1, 0),
                refined(cellsOnTip));
        }
    }
    return joiner.skin();
}

} // namespace meshMaker
