// SPDX-License-Identifier: GPL-3.0-or-later
// Sends plain data between ranks.

#include "exchange.H"
#include "IPstream.H"
#include "ListListOps.H"
#include "OPstream.H"
#include "broadcast.H"

namespace Foam::bfecc
{

List<List<char>> exchangeBytes(
    const List<List<char>>& outgoing, const labelUList* partners)
{
    List<List<char>> incoming;
    if (!partners)
    {
        Pstream::exchange<List<char>, char>(outgoing, incoming);
        return incoming;
    }

    constexpr auto atOnce = Pstream::commsTypes::nonBlocking;
    labelList toSend(outgoing.size()), toReceive(outgoing.size(), Zero);
    const auto bytes = [](label& size)
    { return reinterpret_cast<char*>(&size); };
    const label nBefore = Pstream::nRequests();
    for (const label rank : *partners)
    {
        toSend[rank] = outgoing[rank].size();
        UIPstream::read(atOnce, rank, bytes(toReceive[rank]), sizeof(label));
        UOPstream::write(atOnce, rank, bytes(toSend[rank]), sizeof(label));
    }
    Pstream::waitRequests(nBefore);
    toReceive[Pstream::myProcNo()] = outgoing[Pstream::myProcNo()].size();
    Pstream::exchange<List<char>, char>(outgoing, toReceive, incoming);
    return incoming;
}

List<char> gatherBytes(const List<char>& own)
{
    List<List<char>> parts(Pstream::nProcs());
    parts[Pstream::myProcNo()] = own;
    Pstream::gatherList(parts);
    List<char> all =
        ListListOps::combine<List<char>>(parts, accessOp<List<char>>());
    broadcastFromMaster(all);
    return all;
}

} // namespace Foam::bfecc
