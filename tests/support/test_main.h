#pragma once

#include "tests/support/shared_data.h"

#include <QTest>

namespace divscope::testing {

bool registerTest(const char* file, QObject* (*create)());
/// Makes CTest show the whole file as skipped, unless something in it fails.
void noteSkipped();

} // namespace divscope::testing

/// Makes a test class run under its file's name: `AREA_tests NAME_test [Qt Test arguments]`.
#define DIVSCOPE_TEST(Class)                                                                                           \
    [[maybe_unused]] static const bool registered##Class =                                                             \
        divscope::testing::registerTest(__FILE__, []() -> QObject* { return new (Class); });

#define SKIP_WITHOUT_SHARED_DATA()                                                                                     \
    if (!divscope::testing::hasSharedData()) {                                                                         \
        divscope::testing::noteSkipped();                                                                              \
        QSKIP("../shared is absent");                                                                                  \
    }
