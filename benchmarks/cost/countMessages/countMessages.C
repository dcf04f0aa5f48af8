// SPDX-License-Identifier: GPL-3.0-or-later
// Counts what each rank asks of MPI in mesh.update(), by standing in for MPI.

#include "Time.H"
#include "argList.H"
#include "dynamicFvMesh.H"
#include "volFields.H"

#include <mpi.h>

namespace
{

double nMessages = 0, nBytes = 0, nCollectives = 0;

void countSend(int count, MPI_Datatype type)
{
    int size = 0;
    PMPI_Type_size(type, &size);
    ++nMessages;
    nBytes += double(count) * size;
}

} // namespace

// The calls with which OpenFOAM's Pstream sends anything during a run
#define COUNT_SEND(name)                                                       \
    int MPI_##name(                                                            \
        const void* data,                                                      \
        int n,                                                                 \
        MPI_Datatype type,                                                     \
        int to,                                                                \
        int tag,                                                               \
        MPI_Comm comm)                                                         \
    {                                                                          \
        countSend(n, type);                                                    \
        return PMPI_##name(data, n, type, to, tag, comm);                      \
    }
COUNT_SEND(Send)
COUNT_SEND(Bsend)

int MPI_Isend(
    const void* buf,
    int count,
    MPI_Datatype datatype,
    int dest,
    int tag,
    MPI_Comm comm,
    MPI_Request* request)
{
    countSend(count, datatype);
    return PMPI_Isend(buf, count, datatype, dest, tag, comm, request);
}

int MPI_Allreduce(
    const void* sendbuf,
    void* recvbuf,
    int count,
    MPI_Datatype datatype,
    MPI_Op op,
    MPI_Comm comm)
{
    ++nCollectives;
    return PMPI_Allreduce(sendbuf, recvbuf, count, datatype, op, comm);
}

int MPI_Alltoall(
    const void* sendbuf,
    int sendcount,
    MPI_Datatype sendtype,
    void* recvbuf,
    int recvcount,
    MPI_Datatype recvtype,
    MPI_Comm comm)
{
    ++nCollectives;
    return PMPI_Alltoall(
        sendbuf, sendcount, sendtype, recvbuf, recvcount, recvtype, comm);
}

int MPI_Bcast(
    void* buffer, int count, MPI_Datatype datatype, int root, MPI_Comm comm)
{
    ++nCollectives;
    return PMPI_Bcast(buffer, count, datatype, root, comm);
}

int main(int argc, char* argv[])
{
    using namespace Foam;
    argList::addNote("Print the messages, bytes and collectives of a rank in "
                     "one mesh update: the mean of six, after the first two");
    argList::noFunctionObjects();
    const argList args(argc, argv);
    Time runTime(Time::controlDictName, args);
    autoPtr<dynamicFvMesh> mesh = dynamicFvMesh::New(IOobject(
        fvMesh::defaultRegion,
        runTime.timeName(),
        runTime,
        IOobject::MUST_READ));

    constexpr label warmUp = 2, measured = 6;
    for (label step = 0; step < warmUp + measured; ++step)
    {
        if (step == warmUp)
        {
            nMessages = nBytes = nCollectives = 0;
        }
        ++runTime;
        mesh->update();
    }

    const vector own = vector(nMessages, nBytes, nCollectives) / measured;
    const vector mean = returnReduce(own, sumOp<vector>()) / Pstream::nProcs();
    const vector most = returnReduce(own, maxOp<vector>());
    Info << "perUpdate " << Pstream::nProcs() << ' ' << mean.x() << ' '
         << most.x() << ' ' << mean.y() << ' ' << most.y() << ' ' << most.z()
         << endl;
    return 0;
}
