// SPDX-License-Identifier: GPL-3.0-or-later
// Sends plain data between ranks.

#pragma once

#include "Pstream.H"
#include "PstreamReduceOps.H"
#include "broadcast.H"
#include "scalarList.H"

#include <algorithm>
#include <vector>

namespace Foam::bfecc
{

//- One list for each rank
template<class T>
using perRank = std::vector<std::vector<T>>;

template<class T>
List<char> asBytes(const std::vector<T>& values)
{
    List<char> bytes(label(values.size() * sizeof(T)));
    std::copy_n(
        reinterpret_cast<const char*>(values.data()),
        bytes.size(),
        bytes.begin());
    return bytes;
}

template<class T>
std::vector<T> fromBytes(const List<char>& bytes)
{
    std::vector<T> values(bytes.size() / sizeof(T));
    std::copy(
        bytes.begin(), bytes.end(), reinterpret_cast<char*>(values.data()));
    return values;
}

//- Collective. Returns what each rank sent to this one. Messages pass only
//  where there is something to send, but all ranks must learn of them, unless
//  each sends only to partners, which have it as a partner in turn.
List<List<char>> exchangeBytes(
    const List<List<char>>& outgoing, const labelUList* partners);

//- As exchangeBytes
template<class T>
perRank<T> exchangeAmong(const perRank<T>& outgoing, const labelUList* partners)
{
    if (!Pstream::parRun())
    {
        return outgoing;
    }

    List<List<char>> sent(Pstream::nProcs());
    std::transform(outgoing.begin(), outgoing.end(), sent.begin(), asBytes<T>);
    const List<List<char>> received = exchangeBytes(sent, partners);

    perRank<T> incoming(Pstream::nProcs());
    std::transform(
        received.begin(), received.end(), incoming.begin(), fromBytes<T>);
    return incoming;
}

template<class T>
perRank<T> exchange(const perRank<T>& outgoing)
{
    return exchangeAmong(outgoing, nullptr);
}

template<class T>
std::vector<T> joined(const perRank<T>& parts)
{
    std::vector<T> all;
    for (const std::vector<T>& part : parts)
    {
        all.insert(all.end(), part.begin(), part.end());
    }
    return all;
}

//- Collective. Up and down OpenFOAM's tree, so that no rank writes to all.
List<char> gatherBytes(const List<char>& own);

//- Collective. Every rank's list, joined in rank order, on every rank.
template<class T>
std::vector<T> gatherAll(const std::vector<T>& own)
{
    return Pstream::parRun() ? fromBytes<T>(gatherBytes(asBytes(own))) : own;
}

//- Collective. The same on these ranks alone; the others get nothing.
template<class T>
std::vector<T> gatherOn(const std::vector<label>& ranks, std::vector<T> own)
{
    if (!Pstream::parRun())
    {
        return ranks.empty() ? std::vector<T>() : std::move(own);
    }
    perRank<T> outgoing(Pstream::nProcs());
    for (const label rank : ranks)
    {
        outgoing[rank] = own;
    }
    return joined(exchange(outgoing));
}

//- Collective
inline std::vector<label> ranksWhere(bool isTrue)
{
    return gatherAll(std::vector<label>(isTrue, Pstream::myProcNo()));
}

//- Collective. For records of scalars alone: the greatest of each, in one go.
template<class Record>
void maxOverRanks(std::vector<Record>& records)
{
    constexpr std::size_t bytes = sizeof(Record), bytesEach = sizeof(scalar);
    UList<scalar> numbers(
        reinterpret_cast<scalar*>(records.data()),
        label(records.size() * bytes / bytesEach));
    scalarList all(numbers);
    reduce(
        all,
        [](scalarList most, const scalarList& other)
        {
            forAll(most, i)
            {
                most[i] = max(most[i], other[i]);
            }
            return most;
        });
    numbers.deepCopy(all);
}

template<class T>
label globalSum(T count)
{
    // v1912 hands only a scalar's sum to MPI's own reduction
    scalar sum = scalar(count);
    reduce(sum, sumOp<scalar>());
    return label(sum);
}

//- Collective. Sum several numbers in place, in one reduction.
template<class... Numbers>
void sumOverRanks(Numbers&... numbers)
{
    using all = FixedList<scalar, sizeof...(numbers)>;
    all sums{scalar(numbers)...};

    // From v2506, reduce takes only MPI's own operations on such a list
    Pstream::gather(
        sums,
        [](all a, const all& b)
        {
            std::transform(
                a.begin(), a.end(), b.begin(), a.begin(), std::plus<>());
            return a;
        });
    broadcastFromMaster(sums);
    label i = 0;
    ((numbers = Numbers(sums[i++])), ...);
}

} // namespace Foam::bfecc
