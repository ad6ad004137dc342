#include "core/io/archive.h"

#include "core/graph/size_limits.h"
#include "core/io/encoding.h"
#include "core/io/text.h"

#include <archive.h>
#include <archive_entry.h>

#include <algorithm>
#include <memory>

namespace divscope::io {
namespace {

enum class Packing : std::uint8_t { None, Stream, Zip, Tar };

Packing packingOf(std::string_view bytes) {
    const auto hasAt = [bytes](std::size_t offset, std::string_view magic) {
        return bytes.size() >= offset && bytes.substr(offset).starts_with(magic);
    };
    const bool bzip2 = hasAt(0, "BZh") && (hasAt(4, "1AY&SY") || hasAt(4, "\x17rE8P"));
    if (bzip2 || hasAt(0, "\x1F\x8B") || hasAt(0, "\xFD\x37zXZ") || hasAt(0, "\x28\xB5\x2F\xFD")) {
        return Packing::Stream;
    }
    if (hasAt(0, "PK\x03\x04") || hasAt(0, "PK\x05\x06")) {
        return Packing::Zip;
    }
    return hasAt(257, "ustar") && hasAt(99, std::string_view("\0", 1)) ? Packing::Tar : Packing::None;
}

class ArchiveReader {
public:
    explicit ArchiveReader(std::string_view bytes) : archive_(archive_read_new(), archive_read_free) {
        archive* const a = archive_.get();
        if (const Packing packing = packingOf(bytes); packing == Packing::Zip) {
            archive_read_support_format_zip_seekable(a);
        } else if (packing == Packing::Tar) {
            archive_read_support_format_tar(a);
        } else {
            archive_read_support_filter_gzip(a);
            archive_read_support_filter_bzip2(a);
            archive_read_support_filter_xz(a);
            archive_read_support_filter_zstd(a);
            archive_read_support_format_raw(a);
            archive_read_support_format_empty(a);
        }
        if (archive_read_open_memory(a, bytes.data(), bytes.size()) != ARCHIVE_OK) {
            throwDamaged();
        }
    }

    /// Moves to the next regular file.
    bool next() {
        int status = ARCHIVE_OK;
        do {
            status = archive_read_next_header(archive_.get(), &entry_);
            if (status < ARCHIVE_WARN) {
                throwDamaged();
            }
        } while (status != ARCHIVE_EOF && archive_entry_filetype(entry_) != AE_IFREG);
        return status != ARCHIVE_EOF;
    }

    std::string path() const {
        const char* path = archive_entry_pathname(entry_);
        return path != nullptr ? validUtf8(path) : "unnamed";
    }
    /// 0 where it is not known.
    std::int64_t declaredSize() const { return archive_entry_size(entry_); }

    /// Empty at the end of the member.
    std::string_view read() {
        const la_ssize_t count = archive_read_data(archive_.get(), buffer_.data(), buffer_.size());
        if (count < 0) {
            throwDamaged();
        }
        return {buffer_.data(), static_cast<std::size_t>(count)};
    }

private:
    [[noreturn]] void throwDamaged() const {
        if (entry_ != nullptr && archive_entry_is_encrypted(entry_) != 0) {
            throw Error("The archive needs a password. Unpack it first.");
        }
        const char* cause = archive_error_string(archive_.get());
        throw Error("The archive is damaged or cut off" +
                    (cause != nullptr ? " (" + singleLine(validUtf8(cause)) + ")." : "."));
    }

    std::unique_ptr<archive, int (*)(archive*)> archive_;
    archive_entry* entry_ = nullptr;
    std::vector<char> buffer_ = std::vector<char>(1 << 16);
};

/// Keeps at most `room` bytes in `kept`, and returns the member's whole size.
std::int64_t extractInto(std::string& kept, std::int64_t room, std::string_view packed, int member, std::int64_t wanted,
                         const Control& control) {
    ArchiveReader reader(packed);
    for (int i = 0; i <= member; ++i) {
        if (!reader.next()) {
            return 0;
        }
    }
    checkFileSize(reader.declaredSize());
    std::int64_t size = 0;
    for (std::string_view chunk = reader.read(); !chunk.empty(); chunk = reader.read()) {
        control.throwIfStopped();
        size += std::ssize(chunk);
        checkFileSize(size);
        kept += size <= room ? chunk : "";
        checkFileStart(kept);
        if (size >= wanted && !isPacked(kept)) {
            break;
        }
    }
    return size;
}

/// Large content is measured before it is kept, so that a small file cannot fill the memory only to be refused.
std::string extractMember(std::string_view packed, int member, std::int64_t wanted, const Control& control) {
    constexpr std::int64_t unmeasured = 256 << 20;
    std::string bytes;
    const std::int64_t size = extractInto(bytes, unmeasured, packed, member, wanted, control);
    if (size > unmeasured) {
        std::string().swap(bytes);
        bytes.reserve(size);
        extractInto(bytes, size, packed, member, wanted, control);
    }
    return bytes;
}

/// How likely a member is to be the graph: 0 for never.
int memberRank(const std::string& path, const std::string& archiveName) {
    const std::string name = lowered(baseName(path));
    const std::string stem = name.substr(0, name.find('.'));
    const std::string extension = name.substr(name.rfind('.') + 1);
    if (stem.empty() || path.starts_with("__MACOSX/") || stem.find("readme") != std::string::npos ||
        isOneOf(stem, {"license", "licence", "copying", "meta", "ent"}) ||
        isOneOf(extension, {"html", "htm", "md", "pdf", "png", "jpg", "bib"})) {
        return 0;
    }
    const bool graphName = stem == "out" || stem.ends_with("edges") ||
                           isOneOf(extension, {"mtx", "edges", "edgelist", "gml", "graphml", "gexf", "net", "paj",
                                               "clq", "col", "mis", "gr", "graph", "inp"});
    return 1 + (graphName ? 2 : 0) + (stem == lowered(archiveName.substr(0, archiveName.find('.'))) ? 1 : 0);
}

/// Renames the content after the member that holds the graph, and returns that member's index.
int chooseMember(FileContent& content, const Control& control) {
    std::vector<std::string> paths;
    std::vector<int> ranks;
    for (ArchiveReader reader(content.bytes); reader.next();) {
        control.throwIfStopped();
        paths.push_back(reader.path());
        checkLimit(std::ssize(paths), maxArchiveMembers, "files in the archive");
        if (isOneOf(paths.back(), {"xl/workbook.xml", "xl/workbook.bin", "content.xml"})) {
            throw Error("This is a spreadsheet (xlsx or ods), which is not read. Save the sheet of edges as CSV.");
        }
        ranks.push_back(memberRank(paths.back(), content.name));
    }
    const auto best = std::ranges::max_element(ranks);
    if (best == ranks.end() || (*best == 0 && ranks.size() > 1)) {
        throw Error("The archive holds no graph file.");
    }
    if (std::ranges::count(ranks, *best) > 1) {
        throw Error("The archive holds several files that could be the graph (" + listed(paths) +
                    "). Unpack it and open one.");
    }
    const int member = static_cast<int>(best - ranks.begin());
    if (paths.size() > 1) {
        content.warnings.push_back("Read " + inQuotes(paths[member]) + " from the archive, and ignored " +
                                   counted(std::ssize(paths) - 1, "other file") + ".");
    }
    content.name = baseName(paths[member]);
    return member;
}

} // namespace

bool isPacked(std::string_view bytes) {
    return packingOf(bytes) != Packing::None;
}

void unpack(FileContent& content, const Control& control, std::int64_t wanted) {
    for (int layer = 1; isPacked(content.bytes); ++layer) {
        checkLimit(layer, maxPackingLayers, "archives inside one another");
        int member = 0;
        if (packingOf(content.bytes) != Packing::Stream) {
            member = chooseMember(content, control);
        } else if (const std::size_t dot = content.name.rfind('.');
                   dot != std::string::npos && isOneOf(content.name.substr(dot + 1), {"gz", "bz2", "xz", "zst"})) {
            content.name.resize(dot);
        }
        std::string inner = extractMember(content.bytes, member, wanted, control);
        if (inner == content.bytes) {
            throw Error("The archive is damaged or cut off.");
        }
        content.bytes = std::move(inner);
    }
}

} // namespace divscope::io
