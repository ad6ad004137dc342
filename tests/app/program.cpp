#include "tests/app/program.h"

#include <csignal>

namespace divscope::testing {

static constexpr int programPatienceMs = 300'000;

Program::Program(const ScratchFolder& folder, const QString& arguments, const std::function<void()>& prepare) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "XDG_RUNTIME_DIR"}) {
        environment.remove(name);
    }
    process_.setProcessEnvironment(environment);
    process_.setWorkingDirectory(QString::fromStdString(folder.path()));
    process_.setChildProcessModifier(prepare);
    process_.start(DIVSCOPE_PROGRAM, QProcess::splitCommand(arguments));
    if (!process_.waitForStarted(programPatienceMs)) {
        throw std::runtime_error("cannot start " DIVSCOPE_PROGRAM);
    }
}

void Program::interruptAfter(const QByteArray& progress) {
    process_.setReadChannel(QProcess::StandardError);
    while (!errors_.contains(progress) && process_.waitForReadyRead(programPatienceMs)) {
        errors_ += process_.readAllStandardError();
    }
    if (process_.state() == QProcess::Running) {
        kill(static_cast<pid_t>(process_.processId()), SIGINT);
    }
}

Outcome Program::finish() {
    process_.waitForFinished(programPatienceMs);
    const bool exited = process_.state() == QProcess::NotRunning && process_.exitStatus() == QProcess::NormalExit;
    return {exited ? process_.exitCode() : -1, process_.readAllStandardOutput(),
            errors_ + process_.readAllStandardError()};
}

} // namespace divscope::testing
