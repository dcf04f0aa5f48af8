// SPDX-License-Identifier: GPL-3.0-or-later
// Collects the changes to a case, then makes all of them or none.

#include "caseChanges.H"

#include "folderEntries.H"
#include "streamCompat.H"

#include "IFstream.H"

#include <csignal>
#include <cstring>
#include <iostream>
#include <unistd.h>

namespace oversetSetUp
{

namespace
{

bool isInside(const fs::path& path, const fs::path& folder)
{
    return convergence::beginsWith(path.string() + '/', folder.string() + '/');
}

//- Holds signals back, so that none can leave the work half done
class signalBlock
{
    sigset_t before_{};

public:
    signalBlock()
    {
        // A file over the user's limit is then an ordinary failure to write
        std::signal(SIGXFSZ, SIG_IGN);
        sigset_t all;
        sigfillset(&all);
        sigprocmask(SIG_BLOCK, &all, &before_);
    }

    ~signalBlock() { sigprocmask(SIG_SETMASK, &before_, nullptr); }
};

//- Hidden beside the file, so that renaming it stays on one file system
fs::path beside(const fs::path& file, const char* role)
{
    return file.parent_path()
           / text('.', role, getpid(), '.', file.filename().string());
}

//- OpenFOAM's streams do not tell of a failure on closing, so read it back
bool writeChecked(const fs::path& file, const std::string& contents)
{
    const bool gzip = file.extension() == ".gz";
    const fs::path plain = gzip ? fs::path(file).replace_extension() : file;
    openToWrite(plain.string(), gzip)->stdStream() << contents;
    const int reason = errno;
    const bool same = contentsOf(plain) == contents;
    errno = reason;
    return same;
}

void copyThroughLinks(const fs::path& from, const fs::path& to)
{
    if (fs::is_directory(from))
    {
        fs::create_directory(to);
        for (const std::string& name : convergence::entriesOf(from))
        {
            copyThroughLinks(from / name, to / name);
        }
    }
    else if (fs::is_regular_file(from))
    {
        // What is shared is often read-only
        fs::copy_file(from, to);
        fs::permissions(to, fs::perms::owner_write, fs::perm_options::add);
    }
}

//- Steps on the file system, which are undone unless they are kept
class journal
{
    std::vector<fs::path> made_, setAside_;
    std::vector<std::pair<fs::path, fs::path>> renamed_;

    void makeFolder(const fs::path& folder)
    {
        if (!fs::exists(folder))
        {
            makeFolder(folder.parent_path());
            fs::create_directory(folder);
            made_.push_back(folder);
        }
    }

    void rename(const fs::path& from, const fs::path& to)
    {
        fs::rename(from, to);
        renamed_.emplace_back(from, to);
    }

public:
    ~journal()
    {
        std::error_code ignored;
        for (auto step = renamed_.rbegin(); step != renamed_.rend(); ++step)
        {
            fs::rename(step->second, step->first, ignored);
        }
        for (auto path = made_.rbegin(); path != made_.rend(); ++path)
        {
            fs::remove_all(*path, ignored);
        }
    }

    void replaceByCopy(const fs::path& link)
    {
        made_.push_back(beside(link, "copy"));
        copyThroughLinks(link, made_.back());
        rename(link, beside(link, "link"));
        setAside_.push_back(beside(link, "link"));
        if (fs::exists(made_.back()))
        {
            rename(made_.back(), link);
        }
    }

    void stage(const fs::path& file, const std::string& contents)
    {
        makeFolder(file.parent_path());
        made_.push_back(beside(file, "new"));
        if ((fs::exists(file) && access(file.c_str(), W_OK) != 0)
            || !writeChecked(made_.back(), contents))
        {
            throw inputError(
                "Cannot write ",
                file.string(),
                ": ",
                std::strerror(errno),
                '.');
        }
        if (fs::exists(file))
        {
            fs::permissions(made_.back(), fs::status(file).permissions());
        }
    }

    void swapIn(const fs::path& file, bool staged)
    {
        if (fs::exists(file))
        {
            rename(file, beside(file, "old"));
            setAside_.push_back(beside(file, "old"));
        }
        if (staged)
        {
            rename(beside(file, "new"), file);
        }
    }

    void keep()
    {
        renamed_.clear();
        made_ = setAside_;
    }
};

} // namespace

fs::path storedAs(const fs::path& file)
{
    const fs::path twin = file.string() + ".gz";
    return !fs::exists(file) && fs::exists(twin) ? twin : file;
}

std::optional<std::string> contentsOf(const fs::path& file)
{
    if (!fs::is_regular_file(storedAs(file)))
    {
        return {};
    }
    Foam::IFstream stream(Foam::fileName(file.string()));
    if (!stream.good())
    {
        throw inputError("Cannot read ", file.string(), '.');
    }
    std::ostringstream contents;
    contents << stream.stdStream().rdbuf();
    return contents.str();
}

std::string faultText(const std::exception& fault)
{
    if (const auto* error = dynamic_cast<const Foam::IOerror*>(&fault))
    {
        return text(
            error->ioFileName().c_str(),
            ", line ",
            error->ioStartLineNumber(),
            ": ",
            error->message().c_str());
    }
    const auto* error = dynamic_cast<const Foam::error*>(&fault);
    return error ? error->message().c_str() : fault.what();
}

caseChanges::caseChanges(const fs::path& root)
    : root_(root)
{
}

void caseChanges::add(const change& next)
{
    const fs::path file = storedAs(root_ / next.file).lexically_relative(root_);
    const auto isThis = [&](const change& one) { return one.file == file; };
    if (std::any_of(changes_.begin(), changes_.end(), isThis))
    {
        return;
    }
    changes_.push_back({file, next.contents, next.remarks});

    fs::path link;
    for (const fs::path& part : file)
    {
        link /= part;
        if (fs::is_symlink(root_ / link))
        {
            if (links_.insert(link).second)
            {
                note(text(
                    link.string(),
                    " was a link to ",
                    fs::read_symlink(root_ / link).string(),
                    ", which stays as it is. The link becomes a copy."));
            }
            break;
        }
    }
}

bool caseChanges::leadsOutside(const fs::path& file) const
{
    return !isInside(fs::weakly_canonical(root_ / file), root_);
}

void caseChanges::write(
    const fs::path& file, const std::string& contents, const nameList& remarks)
{
    if (contentsOf(root_ / file) != contents)
    {
        add({file, contents, remarks});
    }
}

void caseChanges::remove(const fs::path& file, const std::string& remark)
{
    if (fs::exists(storedAs(root_ / file)))
    {
        add({file, {}, {remark}});
    }
}

bool caseChanges::touches(const fs::path& folder) const
{
    return std::any_of(
        changes_.begin(),
        changes_.end(),
        [&](const change& one) { return isInside(one.file, folder); });
}

void caseChanges::commit() const
{
    const signalBlock uninterrupted;
    journal steps;
    for (const fs::path& link : links_)
    {
        steps.replaceByCopy(root_ / link);
    }
    for (const change& one : changes_)
    {
        if (one.contents)
        {
            steps.stage(root_ / one.file, *one.contents);
        }
    }
    for (const change& one : changes_)
    {
        steps.swapIn(root_ / one.file, one.contents.has_value());
    }
    steps.keep();
}

void caseChanges::print(bool dryRun) const
{
    std::cout
        << (changes_.empty() ? "\nNothing to change.\n"
            : dryRun         ? "\nWould change:\n"
                             : "\nChanged:\n");
    for (const change& one : changes_)
    {
        const bool isShort = one.remarks.size() == 1;
        std::cout << "  " << one.file.string();
        for (const std::string& remark : one.remarks)
        {
            std::cout << (isShort ? ": " : "\n      ") << remark;
        }
        std::cout << '\n';
    }
    for (const std::string& message : messages_)
    {
        std::cout << '\n' << message << '\n';
    }
}

} // namespace oversetSetUp
