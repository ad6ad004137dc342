#include "tests/support/test_main.h"

#include <QApplication>
#include <QFileInfo>
#include <QTemporaryDir>

#include <map>
#include <memory>

namespace divscope::testing {

static std::map<QString, QObject* (*)()>& registry() {
    static std::map<QString, QObject* (*)()> tests;
    return tests;
}

static bool skipped = false;

void noteSkipped() {
    skipped = true;
}

bool registerTest(const char* file, QObject* (*create)()) {
    return registry().emplace(QFileInfo(QString::fromUtf8(file)).baseName(), create).second;
}

} // namespace divscope::testing

int main(int argc, char** argv) {
    // Tests need no display, and must neither read nor change the user's own settings.
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("XDG_CONFIG_HOME", home.path().toUtf8());
    qputenv("XDG_DATA_HOME", home.path().toUtf8());
    qputenv("XDG_RUNTIME_DIR", home.path().toUtf8());
    const QApplication application(argc, argv);

    QStringList arguments = QApplication::arguments();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    int ran = 0;
    int failures = 0;
    for (const auto& [name, create] : divscope::testing::registry()) {
        if (wanted.isEmpty() || wanted == name) {
            const std::unique_ptr<QObject> test(create());
            failures += QTest::qExec(test.get(), arguments);
            ++ran;
        }
    }
    if (ran == 0) {
        qCritical("No test is named %s", qPrintable(wanted));
    }
    if (ran == 0 || failures > 0) {
        return 1;
    }
    constexpr int skipReturnCode = 77;
    return divscope::testing::skipped ? skipReturnCode : 0;
}
