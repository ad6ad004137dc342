#include "app/console.h"
#include "app/request.h"

#include <csignal>

namespace divscope::app {

static ExitStatus runProgram(int count, const char* const* arguments) {
    const auto misused = [](const std::string& cause) {
        tell("error", cause + "\nSee divscope --help, or divscope COMMAND --help.");
        return ExitStatus::BadUsage;
    };
    try {
        const std::optional<Request> request = parseArguments(count, arguments);
        return request ? request->command(*request) : ExitStatus::Done;
    } catch (const UsageError& error) {
        return misused(error.what());
    } catch (const MalformedSetting& error) {
        return misused(error.what());
    } catch (const Cancelled&) {
        tell("error", "Stopped before there was a result.");
    } catch (const std::bad_alloc&) {
        tell("error", "There is not enough memory.");
    } catch (const std::exception& error) {
        tell("error", error.what());
    }
    return ExitStatus::Failed;
}

} // namespace divscope::app

int main(int argc, char** argv) {
    // A write beyond the file size limit, or to a closed pipe, then fails like any other.
    std::signal(SIGXFSZ, SIG_IGN);
    std::signal(SIGPIPE, SIG_IGN);
    return static_cast<int>(divscope::app::runProgram(argc, argv));
}
