#pragma once

#include "core/io/bytes.h"

namespace divscope::io {

inline constexpr int maxPackingLayers = 4;
inline constexpr int maxArchiveMembers = 10'000;

bool isPacked(std::string_view bytes);

/// Takes off every layer of gzip, bzip2, xz, zstd, zip and tar. It may stop once it has `wanted` bytes of content.
void unpack(FileContent& content, const Control& control, std::int64_t wanted = maxFileBytes + 1);

} // namespace divscope::io
