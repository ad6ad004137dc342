#pragma once

#include "core/io/bytes.h"
#include "core/io/reading.h"

namespace divscope::io {

/// Reads unpacked content. `reading` brings the options and the control, and afterwards tells the line of an Error.
Dataset parseContent(FileContent content, Reading& reading);

/// The same for a table of vertices, whose columns are added to the graph.
Graph joinContent(const Graph& graph, FileContent content, Reading& reading);

/// Decodes the content, which must outlive the reading, and makes it the text to read.
void startText(FileContent& content, Reading& reading);

/// As the command line spells them.
std::vector<std::string> flagsOf(const ReadOptions& options);

/// The same control, with its progress mapped into a part of the whole.
Control phase(const Control& control, double begin, double end);

/// Runs the work, and puts the file's name and the line of `reading` before the message of any Error.
void blamingFile(const std::string& path, const Reading& reading, const std::function<void()>& work);

} // namespace divscope::io
