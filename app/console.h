#pragma once

#include "divscope/basics.h"

#include <memory>
#include <string>
#include <string_view>

namespace divscope::app {

/// To standard output. Throws Error if it cannot all be written, unless the reader has left, as `head` does.
void print(std::string_view text);

/// Prints rows for people, with the columns lined up.
void printAligned(const std::vector<std::vector<std::string>>& rows);

/// "divscope: KIND: MESSAGE" to standard error.
void tell(std::string_view kind, std::string_view message);
void warn(const std::vector<std::string>& warnings);

/// With this many digits after the point at most.
std::string rounded(double number, int digits);

/// Shows on standard error how far a task is, once it has taken long enough to make anyone wonder.
class Progress {
public:
    Progress(std::string task, int threads, std::stop_token stop = {});
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    ~Progress();

    const Control& control() const { return control_; }
    /// Goes after the percentage. May be called from any thread.
    void setDetail(const std::string& detail);

private:
    struct Line;
    std::unique_ptr<Line> line_;
    Control control_;
};

} // namespace divscope::app
