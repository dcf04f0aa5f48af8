// SPDX-License-Identifier: GPL-3.0-or-later
// Opens a file to write, gzipped or not, on any release of OpenFOAM.

#ifndef setUp_streamCompat_H
#define setUp_streamCompat_H

#include "OFstream.H"

#include <memory>
#include <type_traits>

namespace oversetSetUp
{

template<class Stream = Foam::OFstream>
std::unique_ptr<Stream> openToWrite(const Foam::fileName& file, bool gzip)
{
    using option = Foam::IOstreamOption;
    const auto compression = gzip ? option::COMPRESSED : option::UNCOMPRESSED;
    if constexpr (std::is_constructible_v<Stream, Foam::fileName, option>)
    {
        option how;
        how.compression(compression);
        return std::make_unique<Stream>(file, how);
    }
    else
    {
        return std::make_unique<Stream>(
            file, option::ASCII, option::currentVersion, compression);
    }
}

} // namespace oversetSetUp

#endif
