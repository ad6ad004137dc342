#pragma once

#include "core/store/workspace.h"

#include <array>

// What the writer and the reader of a workspace agree on. docs/workspace.md describes the format.
namespace divscope {

inline constexpr std::string_view workspaceFormat = "divscope-workspace";
inline constexpr int workspaceVersion = 1;

/// In the order of Breakpoint::Kind.
inline constexpr std::array<std::string_view, 8> breakpointKindNames{
    "element-picked", "solution-changes", "limit-reached", "phase-changes",
    "rule-decides",   "zero-gain",        "ss-crosses",    "worst-value-crosses"};

/// A step is its phase, solution, added element, removed element and gain.
inline constexpr std::size_t integersPerStep = 5;

/// By the first bytes of a regular file.
bool isWorkspace(const std::string& path);

/// Checks all but the runs. Throws Error.
Workspace readWorkspace(const std::string& path, const Control& control);

/// Throws Error unless every trace in it is a run of its settings on its dataset.
void checkRuns(const Workspace& workspace, const Control& control);

} // namespace divscope
