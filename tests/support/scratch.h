#pragma once

#include "divscope/basics.h"

#include <QFile>
#include <QTemporaryDir>

#include <string>

namespace divscope::testing {

/// A folder that is gone when the test ends.
class ScratchFolder {
public:
    std::string path(const std::string& name = {}) const { return folder_.path().toStdString() + "/" + name; }

    /// Returns the file's path.
    std::string write(const std::string& name, const std::string& bytes) const {
        QFile file(QString::fromStdString(path(name)));
        if (!file.open(QIODevice::WriteOnly) || file.write(QByteArray::fromStdString(bytes)) < 0) {
            throw std::runtime_error("cannot write " + name);
        }
        return path(name);
    }

    std::string read(const std::string& name) const { return readAll(path(name)); }
    /// Hidden ones too.
    int fileCount() const {
        return static_cast<int>(QDir(folder_.path()).entryList(QDir::Files | QDir::Hidden).size());
    }

    static std::string readAll(const std::string& path) {
        QFile file(QString::fromStdString(path));
        if (!file.open(QIODevice::ReadOnly)) {
            throw std::runtime_error("cannot read " + path);
        }
        return file.readAll().toStdString();
    }

private:
    QTemporaryDir folder_;
};

/// The message of the Error that `work` throws, or else an empty text.
template <class Work>
QString messageThrownBy(const Work& work) {
    try {
        work();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

/// Empty if the text holds the part.
inline QString missingMention(const QString& text, const QString& part) {
    return text.contains(part) ? QString() : "no " + part + " in: " + text;
}

} // namespace divscope::testing

#define VERIFY_MENTIONS(text, part) QCOMPARE(divscope::testing::missingMention(text, part), QString())
