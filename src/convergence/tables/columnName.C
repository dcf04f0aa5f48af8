// SPDX-License-Identifier: GPL-3.0-or-later
// What the name of a table's column says of its contents.

#include "columnName.H"

#include "textFile.H"
#include "wordTools.H"

namespace
{

using namespace convergence;

constexpr std::string_view countNouns =
    "cells elements elems nodes points pts vertices volumes controlvolumes cvs"
    " dof dofs unknowns ncell ncells nc nel nelem nelems nelements nnodes"
    " npoints npts ndof ndofs ntot numcells nocells cellcount totalcells"
    " gridcells gridpoints meshcells";

constexpr std::string_view shapeNouns =
    "triangles tris quads quadrilaterals tets tetrahedra hexes hexahedra";

constexpr std::string_view spacingNames =
    "h dx dy dz ds dh dr hx hy hz hmin hmax havg hi h1 h0 spacing gridspacing"
    " cellspacing cellsize elementsize elemsize basesize celllength cellwidth"
    " elementlength edgelength";

constexpr std::string_view timeStepNames =
    "dt timestep timestepsize stepsize tstep";

constexpr std::string_view costNames =
    "runtime cputime walltime clocktime wallclock wallclocktime executiontime"
    " elapsed elapsedtime solvertime solvetime solutiontime computetime"
    " computationtime computationaltime computingtime simulationtime cpu cpuh"
    " cpuhours corehours cost iterations iters iter steps memory ram cores"
    " procs processors ranks";

void replaceAll(std::string& text, std::string_view from, std::string_view to)
{
    for (std::size_t at = text.find(from); at != std::string::npos;
         at = text.find(from, at + to.size()))
    {
        text.replace(at, from.size(), to);
    }
}

//- Split at punctuation and at camelCase, with symbols spelled out
nameList wordsOf(std::string text)
{
    static constexpr std::pair<std::string_view, std::string_view> spelled[] = {
        {"\u0394", "d"},
        {"\u2206", "d"},
        {"\u03b4", "d"},
        {"Delta", " d "},
        {"delta", " d "},
        {"\u00b5", "u"},
        {"\u03bc", "u"},
        {"\u00d7", " x"},
        {"10\u2076", " million "},
        {"10^6", " million "},
        {"1e6", " million "},
        {"1E6", " million "},
        {"10\u00b3", " thousand "},
        {"10^3", " thousand "},
        {"1e3", " thousand "},
        {"1000", " thousand "},
        {"Mcells", " M cells"},
        {"kcells", " k cells"},
        {"DoF", "dof"},
        {"/", " per "},
        {"#", " no "}};
    for (const auto& [from, to] : spelled)
    {
        replaceAll(text, from, to);
    }

    std::string spaced;
    char before = ' ';
    for (const char c : text)
    {
        const bool hump =
            before >= 'a' && before <= 'z' && c >= 'A' && c <= 'Z';
        spaced += hump ? " " : "";
        spaced += before = c;
    }
    return partsOf(spaced, " \t_-.,:;$\\{}*");
}

//- A name, less the words that only qualify it
struct nameParts
{
    //- Before and after "per", each run together
    std::string head;
    std::string tail;

    bool per = false;
    bool counted = false;
    bool numbered = false;
    bool ofMesh = false;
    bool hasUnit = false;
    double multiplier = 1;

    explicit nameParts(const std::string& text)
    {
        for (const std::string& written : wordsOf(text))
        {
            const std::string word = lowerCase(written);
            if (const auto factor = multiplierOf(written))
            {
                multiplier = *factor;
            }
            else if (isWordOf(word, "per across along over"))
            {
                per = true;
            }
            else if (per)
            {
                tail += word;
            }
            else
            {
                addToHead(word);
            }
        }
    }

    void addToHead(const std::string& word)
    {
        const bool isCount = isWordOf(word, "n count total");
        const bool isNumber = isWordOf(word, "no nr num number");
        const bool isMesh = isWordOf(word, "mesh grid");
        const bool isUnit = !head.empty() && head != "d"
                            && (isLengthOrTimeUnit(word) || word == "min");
        counted = counted || isCount;
        numbered = numbered || isNumber;
        ofMesh = ofMesh || isMesh;
        hasUnit = hasUnit || isUnit;
        if (!isCount && !isNumber && !isMesh && !isUnit
            && !isWordOf(
                word,
                "of the in avg average mean typical representative relative rel"
                " normalised normalized characteristic base target global min"
                " max minimum maximum"))
        {
            head += word;
        }
    }

    bool countsCells() const
    {
        // The x of "cells x 10^6"
        const bool times =
            multiplier > 1 && !head.empty() && head.back() == 'x';
        const std::string noun = head.substr(0, head.size() - times);
        return isWordOf(noun, countNouns) || isWordOf(noun, shapeNouns)
               || (noun.empty() && counted)
               || ((counted || numbered)
                   && isWordOf(noun, "cell element elem node point"));
    }

    bool countsAlongAnAxis() const
    {
        const std::string noun = head.substr(0, head.size() - 1);
        return isWordOf(head, "nx ny nz ni nj nk divisions ndiv ppw cpd")
               || (!head.empty() && multiplier == 1
                   && holds("xyz", {&head.back(), 1})
                   && (isWordOf(noun, countNouns)
                       || (noun.empty() && counted)));
    }
};

std::optional<sizeKind> kindOf(const nameParts& name, const nameParts& unit)
{
    const bool counts =
        name.countsCells()
        || (isWordOf(name.head, "size resolution")
            && (unit.countsCells() || unit.multiplier * name.multiplier > 1))
        || (name.head.empty() && name.ofMesh && unit.countsCells());
    const std::string per = name.tail + unit.tail;
    if (counts && isWordOf(per, "core proc processor rank cpu s sec second"))
    {
        return {};
    }
    if (((counts || isWordOf(name.head, "steps timesteps"))
         && (!per.empty() || (name.per && name.multiplier == 1)))
        || name.countsAlongAnAxis()
        || (counts && unit.multiplier == 1 && isWordOf(unit.head, "x y z"))
        || (isWordOf(name.head, "1 d l c r") && isWordOf(name.tail, "h dx")))
    {
        return sizeKind::divisions;
    }
    if (counts)
    {
        return sizeKind::cells;
    }

    // Not h in W/m2K, or a derivative such as dy/dx
    const bool isLength = !isWordOf(unit.head, "w kw j kj btu")
                          && !isWordOf(name.tail, "dx dy dz dt");
    if (isLength
        && (isWordOf(name.head, spacingNames)
            || isWordOf(name.head, "size gridsize meshsize resolution")))
    {
        return sizeKind::spacing;
    }
    if (isWordOf(name.head, timeStepNames)
        && !isWordOf(unit.head, "k c \u00b0c"))
    {
        return sizeKind::timeStep;
    }
    return {};
}

} // namespace

std::optional<double> convergence::multiplierOf(const std::string& word)
{
    if (word == "M"
        || isWordOf(lowerCase(word), "million millions mio mln mil mill"))
    {
        return 1e6;
    }
    if (word == "k" || isWordOf(lowerCase(word), "thousand thousands"))
    {
        return 1e3;
    }
    return {};
}

bool convergence::isLengthOrTimeUnit(const std::string& word)
{
    return isWordOf(word, "km m cm mm um \u00b5m \u03bcm nm ft s sec ms us");
}

convergence::columnName::columnName(const std::string& name)
{
    // "h=sqrt(1/N)" is h
    const std::string defined = name.substr(0, name.find('='));
    const std::size_t open =
        std::min(defined.find_first_of("(["), defined.size());
    const std::string inBrackets =
        joinedBy(partsOf(defined.substr(open), "()[]"), " ");
    bare = lowerCase(trimmed(defined.substr(0, open)));

    const nameParts parts(defined.substr(0, open));
    const nameParts unit(inBrackets);
    if (const auto found = kindOf(parts, unit); found && bare != "n/a")
    {
        use = role::size;
        kind = *found;
        ofOneShape = isWordOf(parts.head, shapeNouns);
        multiplier =
            kind == sizeKind::cells ? parts.multiplier * unit.multiplier : 1;
        const bool measured = parts.hasUnit || isLengthOrTimeUnit(unit.head)
                              || !parts.tail.empty()
                              || holds(lowerCase(defined), "base");
        vague =
            kind == sizeKind::cells
                ? parts.head.empty() && multiplier == 1 && !unit.countsCells()
                : !measured
                      && isWordOf(
                          parts.head, "size gridsize meshsize resolution");
    }
    else if (
        beginsWith(bare, "h^") || beginsWith(bare, "n^")
        || isWordOf(bare, "h\u00b2 h**2 1/n 1/sqrt"))
    {
        use = role::derivedSize;
    }
    else if (isWordOf(parts.head, costNames))
    {
        use = role::cost;
    }
    else if (
        (parts.head.empty() && (parts.ofMesh || parts.numbered))
        || isWordOf(
            parts.head, "level case run id index name label refinementlevel"))
    {
        use = role::label;
    }
}
