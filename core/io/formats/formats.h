#pragma once

#include "core/io/reading.h"

namespace divscope::io {

struct Format {
    std::string_view name; ///< As `--format` spells it.
    std::string_view title;
    /// Whether the content is of this format, if perhaps faulty. Asked in the order of allFormats().
    bool (*matches)(Reading&);
    void (*read)(Reading&);
};

extern const Format adjacencyListFormat;
extern const Format dimacsBinaryFormat;
extern const Format dimacsFormat;
extern const Format edgeListFormat;
extern const Format epanetFormat;
extern const Format gexfFormat;
extern const Format gmlFormat;
extern const Format graphmlFormat;
extern const Format matrixFormat;
extern const Format matrixMarketFormat;
extern const Format metisFormat;
extern const Format paceFormat;
extern const Format pajekFormat;
extern const Format setCoverFormat;
extern const Format sifFormat;

/// The formats that state what they are come first, and the edge list, which takes almost anything, comes last.
std::span<const Format* const> allFormats();
/// Also knows other usual names, such as "csv". Throws Error with the list of names.
const Format& formatNamed(std::string_view name);
/// Of decoded text. Throws Error for a format that is known but not read.
const Format& detectFormat(Reading& reading);

/// These throw an Error that names a format that is known but not read, and says how to convert it.
void refuseUnreadBinary(std::string_view bytes);
void refuseUnreadText(Reading& reading);

} // namespace divscope::io
