#pragma once

#include "core/io/input/text.h"
