#pragma once

#include "ui/export/page.h"
#include "ui/export/views.h"

// Each of these writes one whole file, in the format of its extension, or throws Error.
namespace divscope::ui {

/// The picture, or for .csv and .json the data.
void saveView(const View& view, const Scene& scene, const Page& page, const QString& path, bool marks = false);

using FileTask = std::function<void()>;
/// Quality and diversity as PNG, PDF and SVG.
std::vector<FileTask> studyFigureTasks(const std::vector<StudyCell>& cells, const QString& folder);
/// Every view, as FOLDER/NAME.FORMAT.
std::vector<FileTask> allViewsTasks(const Scene& scene, const Page& page, const QString& folder, const QString& format);
/// Every `stride`-th step and the last, as FOLDER/NAME-0000.FORMAT and so on.
std::vector<FileTask> frameTasks(const View& view, const Scene& scene, const Page& page, const QString& folder,
                                 const QString& format, int stride);

} // namespace divscope::ui
