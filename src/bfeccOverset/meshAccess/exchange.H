// SPDX-License-Identifier: GPL-3.0-or-later
// Sends plain data from every rank to every other.

#ifndef bfecc_exchange_H
#define bfecc_exchange_H

#include "Pstream.H"

#include <algorithm>
#include <vector>

namespace Foam::bfecc
{

//- One list for each rank
template<class T>
using perRank = std::vector<std::vector<T>>;

//- Collective. Returns what each rank sent to this one.
template<class T>
perRank<T> exchange(const perRank<T>& outgoing)
{
    if (!Pstream::parRun())
    {
        return outgoing;
    }

    List<List<char>> sent(Pstream::nProcs()), received;
    forAll(sent, rank)
    {
        const auto* bytes =
            reinterpret_cast<const char*>(outgoing[rank].data());
        sent[rank].resize(label(outgoing[rank].size() * sizeof(T)));
        std::copy_n(bytes, sent[rank].size(), sent[rank].begin());
    }
    Pstream::exchange<List<char>, char>(sent, received);

    perRank<T> incoming(Pstream::nProcs());
    forAll(received, rank)
    {
        incoming[rank].resize(received[rank].size() / sizeof(T));
        std::copy(
            received[rank].begin(),
            received[rank].end(),
            reinterpret_cast<char*>(incoming[rank].data()));
    }
    return incoming;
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

//- Collective. Every rank's list, joined in rank order, on every rank.
template<class T>
std::vector<T> gatherAll(const std::vector<T>& own)
{
    return joined(exchange(perRank<T>(Pstream::nProcs(), own)));
}

template<class T>
label globalSum(T count)
{
    return returnReduce(label(count), sumOp<label>());
}

} // namespace Foam::bfecc

#endif
