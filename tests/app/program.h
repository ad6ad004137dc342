#pragma once

#include "tests/support/scratch.h"

#include <QJsonDocument>
#include <QProcess>

namespace divscope::testing {

struct Outcome {
    int status = 0; ///< −1 if a signal ended it.
    QString output;
    QString errors;

    QJsonDocument json() const { return QJsonDocument::fromJson(output.toUtf8()); }
    QStringList lines() const { return output.split('\n', Qt::SkipEmptyParts); }
};

/// The real executable, started in a scratch folder with no display.
class Program {
public:
    /// `arguments` are split as a shell would. `prepare` runs in the new process, before the program.
    Program(const ScratchFolder& folder, const QString& arguments, const std::function<void()>& prepare = {});

    /// Sends Ctrl-C once the program has said this on standard error.
    void interruptAfter(const QByteArray& progress);
    Outcome finish();

private:
    QProcess process_;
    QByteArray errors_;
};

} // namespace divscope::testing
