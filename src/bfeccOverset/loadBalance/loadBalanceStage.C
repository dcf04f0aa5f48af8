// SPDX-License-Identifier: GPL-3.0-or-later
// Deals the cells out anew when some ranks have too much to do.

#include "loadBalanceStage.H"
#include "beforeFunctions.H"
#include "cellDealer.H"
#include "choiceChecks.H"
#include "decompositionMethod.H"
#include "exchange.H"
#include "refinedBackground.H"
#include "geomDecomp.H"
#include "labelVector.H"
#include "referenceCell.H"

namespace Foam::bfecc
{

namespace
{

const char* const balanceKey = "loadBalance";

//- A hole counts for next to nothing, but must lie somewhere. An acceptor's search and row take as long as several cells' equations.
constexpr scalar holeLoad = 0.01, acceptorLoad = 4;

//- A redistribution takes about this many steps' time, and its gain lasts for this many
constexpr scalar stepsToDeal = 5, stepsOfGain = 100;

//- The ranks' prime factors, each given to the direction whose slices are then thickest
labelVector slicesFor(const fvMesh& mesh, vector span)
{
    labelVector slices(1, 1, 1);
    span = cmptMultiply(span, (vector(mesh.geometricD()) + vector::one) / 2);
    label left = Pstream::nProcs();
    for (label factor = left; factor > 1; --factor)
    {
        bool isPrime = true;
        for (label i = 2; i * i <= factor; ++i)
        {
            isPrime = isPrime && factor % i;
        }
        for (; isPrime && left % factor == 0; left /= factor)
        {
            const auto d = direction(
                std::max_element(span.cdata(), span.cdata() + 3)
                - span.cdata());
            slices[d] *= factor;
            span[d] /= factor;
        }
    }
    return slices;
}

//- Collective
scalar imbalanceOf(const scalarField& loads, const labelUList& ranks)
{
    scalarList sums(Pstream::nProcs(), Zero);
    forAll(loads, celli)
    {
        sums[ranks[celli]] += loads[celli];
    }
    reduce(
        sums,
        [](const scalarList& a, const scalarList& b)
        { return scalarList((a + b)()); });

    // A rank with no cell would stop some of OpenFOAM's models
    return min(sums) > 0 ? max(sums) / average(sums) : GREAT;
}

} // namespace

bool loadBalanceStage::serves(const fringeView& fringe)
{
    const auto block = meshBlock(fringe.mesh(), balanceKey);
    if (block)
    {
        checkKeys(*block, {"interval", "maxImbalance", "method", "coeffs"});
    }
    return Pstream::parRun()
           && (block || refinementSettings::of(fringe.mesh()));
}

loadBalanceStage::loadBalanceStage(fringeView& fringe)
    : stage(fringe)
{
    const dictionary block =
        meshBlock(mesh_, balanceKey).value_or(dictionary());
    interval_ = block.found("interval")
                    ? label(readAtLeast(block, "interval", 1))
                    : interval_;
    maxImbalance_ = block.found("maxImbalance")
                        ? readAtLeast(block, "maxImbalance", 1)
                        : maxImbalance_;
    dictionary coefficients;
    coefficients.add("n", slicesFor(mesh_, mesh_.bounds().span()));
    coefficients.merge(block.subOrEmptyDict("coeffs"));
    method_.name() = block.name();
    method_.add("numberOfSubdomains", Pstream::nProcs());
    method_.add("method", block.getOrDefault<word>("method", "hierarchical"));
    method_.add("coeffs", coefficients);
    (void)decompositionMethod::New(method_);
    takeFirstCellAsReference(mesh_);
    fillHolesBeforeFunctions(mesh_, true);
}

void loadBalanceStage::beforeMotion(const meshUpdate&)
{
    fillHolesBeforeFunctions(mesh_, true);
}

scalarField loadBalanceStage::loads() const
{
    scalarField all(mesh_.nCells());
    forAll(all, celli)
    {
        const label type = fringe_.cellTypes()[celli];
        all[celli] = type == holeCell       ? holeLoad
                     : type == acceptorCell ? acceptorLoad
                                            : 1;
    }
    return all;
}

labelList loadBalanceStage::betterRanks(const scalarField& loads) const
{
    // The cells of a refined background's root stay together
    const auto* background = fringe_.findPart<refinedBackground>();
    labelList groups(mesh_.nCells());
    DynamicList<point> places;
    DynamicList<scalar> weights;
    Map<label> groupOfRoot;
    forAll(groups, celli)
    {
        const label root = background ? background->nodes()[celli].root : -1;
        groups[celli] =
            root < 0 ? places.size() : groupOfRoot(root, places.size());
        if (groups[celli] == places.size())
        {
            places.append(mesh_.cellCentres()[celli]);
            weights.append(0);
        }
        weights[groups[celli]] += loads[celli];
    }
    const int level = std::exchange(messageStream::level, 0);
    const autoPtr<decompositionMethod> method =
        decompositionMethod::New(method_);
    labelList ranks =
        isA<geomDecomp>(*method)
            ? renumber(
                method->decompose(pointField(places), scalarField(weights)),
                groups)
            : method->decompose(
                mesh_, groups, pointField(places), scalarField(weights));
    messageStream::level = level;
    return ranks;
}

void loadBalanceStage::betweenSteps()
{
    const Time& time = mesh_.time();
    if (time.timeIndex() % interval_
        && time.timeIndex() != time.startTimeIndex())
    {
        return;
    }
    const scalarField own(loads());
    const scalar now =
        imbalanceOf(own, labelList(own.size(), Pstream::myProcNo()));
    if (now <= maxImbalance_)
    {
        return;
    }
    const labelList ranks = betterRanks(own);
    const scalar then = imbalanceOf(own, ranks);
    const scalar stepsLeft =
        (time.endTime().value() - time.value()) / time.deltaTValue();
    if ((now - then) * min(stepsLeft, stepsOfGain) > stepsToDeal * then)
    {
        fringe_.part<cellDealer>().redistribute(ranks);
        Info << "bfeccOverset: the cells are dealt out anew. The busiest rank "
                "had "
             << Time::timeName(now, 3) << " times the mean load, and has "
             << Time::timeName(then, 3) << endl;
    }
}

} // namespace Foam::bfecc
