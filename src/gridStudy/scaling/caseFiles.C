// SPDX-License-Identifier: GPL-3.0-or-later
// Reads a case's dictionaries and surfaces with OpenFOAM, and adds entries.

#include "caseFiles.H"

#include "numberText.H"

#include "IFstream.H"
#include "MeshedSurfaces.H"
#include "OSspecific.H"
#include "StringStream.H"
#include "dictionary.H"

#include <fstream>
#include <iomanip>

namespace
{

using namespace gridStudy;

//- Run OpenFOAM's readers as if in the case, and turn their errors into ours
template<class Function>
void inCase(const fs::path& caseFolder, const Function& read)
{
    Foam::FatalError.throwExceptions();
    Foam::FatalIOError.throwExceptions();
    Foam::fileName::allowSpaceInFileName = 1;
    Foam::setEnv("FOAM_CASE", caseFolder.string(), true);
    Foam::setEnv("FOAM_CASENAME", caseFolder.filename().string(), true);

    // Some of them print all that they find
    Foam::messageStream::level = 0;
    try
    {
        read();
    }
    catch (const Foam::IOerror& error)
    {
        throw inputError(
            fs::path(error.ioFileName().c_str()).filename().string(),
            ", line ",
            error.ioStartLineNumber(),
            ": ",
            error.message().c_str());
    }
    catch (const Foam::error& error)
    {
        throw inputError(error.message().c_str());
    }
}

const Foam::entry* findEntry(
    const Foam::dictionary& top, const std::string& key)
{
    const Foam::dictionary* scope = &top;
    const Foam::entry* found = nullptr;
    for (const std::string& part : convergence::partsOf(key, "/"))
    {
        found = scope ? scope->findEntry(
                    Foam::word(part, false), Foam::keyType::LITERAL)
                      : nullptr;
        scope = found ? found->dictPtr() : nullptr;
    }
    return found;
}

void write(
    const fs::path& file, const std::string& contents, std::ios::openmode mode)
{
    std::ofstream stream(file, mode);
    stream << contents;
    stream.close();
    if (!stream)
    {
        throw inputError("Cannot write ", file.string(), ".");
    }
}

} // namespace

gridStudy::dictionaryFile::dictionaryFile(
    const fs::path& file, const fs::path& caseFolder, bool directives)
    : path_(file.lexically_relative(caseFolder))
{
    inCase(
        caseFolder,
        [&]
        {
            Foam::IFstream stream(Foam::fileName(file.string()));
            if (!stream.good())
            {
                throw inputError("Cannot read ", path_.string(), ".");
            }
            Foam::entry::disableFunctionEntries = !directives;
            entries_ = std::make_shared<Foam::dictionary>(stream.name());

            // A field's header may say that the rest is binary
            Foam::entry::New(*entries_, stream);
            if (word("FoamFile/format") == "binary")
            {
                stream.format(Foam::IOstream::BINARY);
            }
            while (!stream.eof() && Foam::entry::New(*entries_, stream))
            {
            }
        });
}

gridStudy::nameList gridStudy::dictionaryFile::tokens(
    const std::string& key) const
{
    const Foam::entry* found = findEntry(*entries_, key);
    nameList result;
    if (found && found->isStream())
    {
        for (const Foam::token& token : found->stream())
        {
            Foam::OStringStream printed;
            printed.precision(15);
            printed << token;
            result.push_back(printed.str());
        }
    }
    return result;
}

gridStudy::nameList gridStudy::dictionaryFile::keys(
    const std::string& key) const
{
    const Foam::entry* found = findEntry(*entries_, key);
    const Foam::wordList names =
        found && found->isDict() ? found->dict().toc() : Foam::wordList();
    return {names.begin(), names.end()};
}

std::string gridStudy::dictionaryFile::word(
    const std::string& key, const std::string& absent) const
{
    const nameList found = tokens(key);
    return found.empty() ? absent
                         : convergence::joinedBy(
                             convergence::partsOf(found.front(), "\""), "");
}

bool gridStudy::dictionaryFile::isOn(const std::string& key) const
{
    return convergence::isWordOf(word(key), "yes on true y t 1");
}

std::optional<double> gridStudy::dictionaryFile::findNumber(
    const std::string& key) const
{
    return tokens(key).empty() ? std::nullopt : std::optional(number(key));
}

double gridStudy::dictionaryFile::number(const std::string& key) const
{
    const nameList found = tokens(key);
    const auto value = found.size() == 1
                           ? convergence::plainNumber(found.front())
                           : std::nullopt;
    if (!value)
    {
        throw inputError(
            path_.string(),
            ": '",
            key,
            "' must be a plain number, but is ",
            found.empty() ? "missing"
                          : "'" + convergence::joinedBy(found, " ") + "'",
            ".");
    }
    return *value;
}

void gridStudy::appendEntries(const fs::path& file, const std::string& entries)
{
    write(
        file,
        "\n// Added by gridStudy, in place of the entries above\n" + entries,
        std::ios::app);
}

std::string gridStudy::numberEntry(const std::string& key, double value)
{
    return text(key, ' ', std::setprecision(15), value, ";\n");
}

std::string gridStudy::contentsOf(const fs::path& file)
{
    std::ostringstream contents;
    contents << std::ifstream(file, std::ios::binary).rdbuf();
    return contents.str();
}

void gridStudy::writeFile(const fs::path& file, const std::string& contents)
{
    write(file, contents, std::ios::trunc);
}

gridStudy::polygonSurface gridStudy::readSurface(
    const std::string& name, const fs::path& caseFolder)
{
    polygonSurface surface;
    inCase(
        caseFolder,
        [&]
        {
            Foam::fileName expanded(name);
            expanded.expand();
            const Foam::meshedSurface read(
                Foam::fileName((caseFolder / expanded.c_str()).string()));
            for (const Foam::point& point : read.points())
            {
                surface.points.push_back({point.x(), point.y(), point.z()});
            }
            for (const Foam::face& face : read.surfFaces())
            {
                surface.faces.emplace_back(face.begin(), face.end());
            }
        });
    return surface;
}
